import { verificationRoute } from '@/lib/http/routes';
import { resendLink } from '@/lib/verification/links/email-link';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('resend', async ({ services, verification }) =>
  presentVerification(services, await resendLink(services, verification.id)),
);
