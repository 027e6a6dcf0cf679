import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { issueMotion, skipClip } from '@/lib/verification/media/challenge';

export const POST = captureRoute(
  ({ services, verification, holder }) => issueMotion(services, verification.id, holder),
  201,
);

export const DELETE = captureRoute(async (call) => {
  await skipClip(call.services, call.verification.id, call.holder, 'motion');
  return captureState(call);
});
