import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { issueHeadTurn, skipClip } from '@/lib/verification/media/challenge';

export const POST = captureRoute(
  ({ services, verification, holder }) => issueHeadTurn(services, verification.id, holder),
  201,
);

export const DELETE = captureRoute(async (call) => {
  await skipClip(call.services, call.verification.id, call.holder, 'head_turn');
  return captureState(call);
});
