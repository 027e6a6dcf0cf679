import { readJson } from '@/lib/http/read-json';
import { readSender } from '@/lib/http/request-context';
import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { consentBody } from '@/lib/http/schemas/verifications';
import { readDetails } from '@/lib/verification/data-key';
import { recordConsent } from '@/lib/verification/record-consent';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute(async ({ request, services, verification }) => {
  const body = await readJson(request, consentBody);
  const given = readDetails(services, verification);
  const sender = readSender(request);
  const consent = {
    ...body,
    ip: body.ip ?? given.ip ?? sender.ip,
    user_agent: body.user_agent ?? given.user_agent ?? sender.user_agent,
  };
  return presentVerification(services, await recordConsent(services, verification.id, INTEGRATOR, consent));
});
