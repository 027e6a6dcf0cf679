import { verificationRoute } from '@/lib/http/routes';
import { listDocuments } from '@/lib/verification/media/document-urls';

export const GET = verificationRoute('listDocuments', async ({ services, verification, input }) => ({
  data: await listDocuments(services, verification, input.expires_in),
}));
