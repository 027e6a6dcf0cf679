import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { eraseVerification } from '@/lib/verification/erase/redact-verification';

export const DELETE = captureRoute(async (call) => {
  await eraseVerification(call.services, call.verification.id, 'person');
  return captureState(call);
});
