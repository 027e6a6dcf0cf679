import { readUpload } from '@/lib/http/read-upload';
import { INTEGRATOR, verificationRoute } from '@/lib/http/routes';
import { uploadMedia } from '@/lib/verification/upload-media';
import { presentUpload } from '@/lib/verification/views/present-upload';

export const POST = verificationRoute(async ({ request, services, verification }) => {
  const upload = await readUpload(request, verification);
  return presentUpload(services, await uploadMedia(services, verification, INTEGRATOR, upload));
}, 201);
