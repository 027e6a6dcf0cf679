import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { issueChallenge, skipHeadTurn } from '@/lib/verification/head-turn';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute(
  ({ services, verification }) => issueChallenge(services, verification.id, INTEGRATOR),
  201,
);

export const DELETE = verificationRoute(async ({ services, verification }) =>
  presentVerification(services, await skipHeadTurn(services, verification.id, INTEGRATOR)),
);
