import { verificationRoute } from '@/lib/http/routes';
import { resumeVerification } from '@/lib/verification/change/resume-verification';
import { presentWithLink } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('resume', async ({ services, verification, input }) =>
  presentWithLink(services, await resumeVerification(services, verification.id, input.expires_in)),
);
