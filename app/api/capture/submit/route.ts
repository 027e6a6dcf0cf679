import { captureState } from '@/lib/http/capture-state';
import { readJson } from '@/lib/http/read-json';
import { captureRoute } from '@/lib/http/routes';
import { emptyBody } from '@/lib/http/schemas/verifications';
import { submitVerification } from '@/lib/verification/submit-verification';

export const POST = captureRoute(async (call) => {
  await readJson(call.request, emptyBody);
  await submitVerification(call.services, call.verification.id, call.holder);
  return captureState(call);
});
