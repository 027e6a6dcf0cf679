import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { takeSampleAnswer } from '@/lib/verification/wallet/take-answer';

export const POST = captureRoute(async (call) => {
  await takeSampleAnswer(call.services, call.verification, call.holder);
  return captureState(call);
});
