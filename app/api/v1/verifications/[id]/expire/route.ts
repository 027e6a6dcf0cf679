import { verificationRoute } from '@/lib/http/routes';
import { endVerification } from '@/lib/verification/change/end-verification';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('expire', async ({ services, verification }) =>
  presentVerification(services, await endVerification(services, verification.id, 'expired')),
);
