import { verificationRoute } from '@/lib/http/routes';
import { requestPhotos } from '@/lib/verification/review/request-photos';
import { presentWithLink } from '@/lib/verification/views/present-verification';

export const POST = verificationRoute('requestPhotos', async ({ services, verification, reviewer, input }) =>
  presentWithLink(services, await requestPhotos(services, verification.id, reviewer, input)),
);
