import { verificationRoute } from '@/lib/http/routes';
import { reprocessVerification } from '@/lib/verification/decide/reprocess-verification';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('reprocess', async ({ services, verification }) =>
  presentVerification(services, await reprocessVerification(services, verification.id)),
);
