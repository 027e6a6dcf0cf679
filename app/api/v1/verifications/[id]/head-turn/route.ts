import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { issueHeadTurn, skipClip } from '@/lib/verification/media/challenge';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('issueChallenge', ({ services, verification }) =>
  issueHeadTurn(services, verification.id, INTEGRATOR),
);

export const DELETE = verificationRoute('skipHeadTurn', async ({ services, verification }) =>
  presentVerification(services, await skipClip(services, verification.id, INTEGRATOR, 'head_turn')),
);
