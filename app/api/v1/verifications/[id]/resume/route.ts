import { readJson } from '@/lib/http/read-json';
import { verificationRoute } from '@/lib/http/routes';
import { resumeBody } from '@/lib/http/schemas/verifications';
import { resumeVerification } from '@/lib/verification/resume-verification';
import { presentWithLink } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute(async ({ request, services, verification }) => {
  const { expires_in } = await readJson(request, resumeBody);
  return presentWithLink(services, await resumeVerification(services, verification.id, expires_in));
});
