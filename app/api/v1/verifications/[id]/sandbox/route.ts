import { verificationRoute } from '@/lib/http/routes';
import { chooseTestOutcome } from '@/lib/verification/decide/choose-test-outcome';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('chooseTestOutcome', async ({ services, verification, input }) =>
  presentVerification(services, await chooseTestOutcome(services, verification.id, input, 'integrator')),
);
