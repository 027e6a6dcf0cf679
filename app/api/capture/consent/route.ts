import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { readJson } from '@/lib/http/read-json';
import { readSender } from '@/lib/http/request-context';
import { captureConsentBody } from '@/lib/http/schemas/verifications';
import { declineConsent, recordConsent } from '@/lib/verification/consent/record-consent';

export const POST = captureRoute(async (call) => {
  const { request, services, verification, holder } = call;
  const body = await readJson(request, captureConsentBody);
  await recordConsent(services, verification.id, holder, { ...body, ...readSender(request) });
  return captureState(call);
});

export const DELETE = captureRoute(async (call) => {
  await declineConsent(call.services, call.verification.id, call.holder);
  return captureState(call);
});
