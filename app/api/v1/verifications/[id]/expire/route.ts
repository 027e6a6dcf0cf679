import { readJson } from '@/lib/http/read-json';
import { verificationRoute } from '@/lib/http/routes';
import { emptyBody } from '@/lib/http/schemas/verifications';
import { endVerification } from '@/lib/verification/end-verification';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute(async ({ request, services, verification }) => {
  await readJson(request, emptyBody);
  return presentVerification(services, await endVerification(services, verification.id, 'expired'));
});
