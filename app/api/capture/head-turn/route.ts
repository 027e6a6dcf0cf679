import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { issueChallenge, skipHeadTurn } from '@/lib/verification/head-turn';

export const POST = captureRoute(
  ({ services, verification, holder }) => issueChallenge(services, verification.id, holder),
  201,
);

export const DELETE = captureRoute(async (call) => {
  await skipHeadTurn(call.services, call.verification.id, call.holder);
  return captureState(call);
});
