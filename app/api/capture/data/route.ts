import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { withdrawConsent } from '@/lib/verification/erase/redact-verification';

export const DELETE = captureRoute(async (call) => {
  await withdrawConsent(call.services, call.verification.id);
  return captureState(call);
});
