import { readUpload } from '@/lib/http/read-upload';
import { captureRoute } from '@/lib/http/routes';
import { uploadMedia } from '@/lib/verification/upload-media';
import { presentUpload } from '@/lib/verification/views/present-upload';

export const POST = captureRoute(async ({ request, services, verification, holder }) => {
  const upload = await readUpload(request, verification);
  return presentUpload(services, await uploadMedia(services, verification, holder, upload));
}, 201);
