import { readJson } from '@/lib/http/read-json';
import { readSender } from '@/lib/http/request-context';
import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { consentBody } from '@/lib/http/schemas/verifications';
import { recordConsent } from '@/lib/verification/record-consent';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute(async ({ request, services, verification }) => {
  const body = await readJson(request, consentBody);
  const consented = await recordConsent(services, verification.id, INTEGRATOR, body, readSender(request));
  return presentVerification(services, consented);
});
