import { verificationRoute } from '@/lib/http/routes';
import { issueToken } from '@/lib/verification/age-tokens/issue-token';

export const POST = verificationRoute('issueToken', ({ services, verification, input }) =>
  issueToken(services, verification.id, input.expires_in),
);
