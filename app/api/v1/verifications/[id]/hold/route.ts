import { verificationRoute } from '@/lib/http/routes';
import { liftHold, placeHold } from '@/lib/verification/erase/legal-hold';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('placeHold', async ({ services, verification, input }) =>
  presentVerification(services, await placeHold(services, verification.id, input.notes)),
);

export const DELETE = verificationRoute('liftHold', async ({ services, verification }) =>
  presentVerification(services, await liftHold(services, verification.id)),
);
