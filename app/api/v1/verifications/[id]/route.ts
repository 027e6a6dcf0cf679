import { verificationRoute } from '@/lib/http/routes';
import { updateVerification } from '@/lib/verification/change/update-verification';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const GET = verificationRoute('getVerification', ({ services, verification }) =>
  presentVerification(services, verification),
);

export const PATCH = verificationRoute('updateVerification', async ({ services, verification, input }) =>
  presentVerification(services, await updateVerification(services, verification.id, input)),
);
