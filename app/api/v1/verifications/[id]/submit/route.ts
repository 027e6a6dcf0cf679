import { readJson } from '@/lib/http/read-json';
import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { emptyBody } from '@/lib/http/schemas/verifications';
import { submitVerification } from '@/lib/verification/submit-verification';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute(async ({ request, services, verification }) => {
  await readJson(request, emptyBody);
  return presentVerification(services, await submitVerification(services, verification.id, INTEGRATOR));
});
