import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { submitVerification } from '@/lib/verification/decide/submit-verification';

export const POST = captureRoute(async (call) => {
  await submitVerification(call.services, call.verification.id, call.holder);
  return captureState(call);
});
