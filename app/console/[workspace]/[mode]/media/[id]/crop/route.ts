import { downloadRoute } from '@/lib/http/console/console-route';
import { viewPhoto } from '@/lib/verification/media/document-urls';

export const GET = downloadRoute('reviewer', async ({ services, scope }, { id, headers }) => {
  const jpeg = await viewPhoto(services, id, true, scope);
  headers.set('Content-Type', 'image/jpeg');
  return new Uint8Array(jpeg);
});
