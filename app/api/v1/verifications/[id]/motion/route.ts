import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { issueMotion, skipClip } from '@/lib/verification/media/challenge';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('issueMotion', ({ services, verification }) =>
  issueMotion(services, verification.id, INTEGRATOR),
);

export const DELETE = verificationRoute('skipMotion', async ({ services, verification }) =>
  presentVerification(services, await skipClip(services, verification.id, INTEGRATOR, 'motion')),
);
