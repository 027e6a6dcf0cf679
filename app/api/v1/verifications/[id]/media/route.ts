import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { uploadMedia } from '@/lib/verification/media/upload-media';
import { presentUpload } from '@/lib/verification/views/present-upload';

export const POST = verificationRoute('uploadMedia', async ({ services, verification, input }) =>
  presentUpload(services, await uploadMedia(services, verification, INTEGRATOR, input)),
);
