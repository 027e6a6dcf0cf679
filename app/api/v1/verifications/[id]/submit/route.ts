import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { submitVerification } from '@/lib/verification/decide/submit-verification';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('submit', async ({ services, verification }) =>
  presentVerification(services, await submitVerification(services, verification.id, INTEGRATOR)),
);
