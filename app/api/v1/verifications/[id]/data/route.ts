import { verificationRoute } from '@/lib/http/routes';
import { eraseVerification } from '@/lib/verification/erase/redact-verification';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const DELETE = verificationRoute('redact', async ({ services, verification }) =>
  presentVerification(services, await eraseVerification(services, verification.id)),
);
