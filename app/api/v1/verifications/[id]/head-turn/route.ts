import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { issueChallenge, skipHeadTurn } from '@/lib/verification/head-turn';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('issueChallenge', ({ services, verification }) =>
  issueChallenge(services, verification.id, INTEGRATOR),
);

export const DELETE = verificationRoute('skipHeadTurn', async ({ services, verification }) =>
  presentVerification(services, await skipHeadTurn(services, verification.id, INTEGRATOR)),
);
