import { signedUrlQuery } from '@/lib/http/endpoints/results';
import { respond } from '@/lib/http/respond';
import { readQuery } from '@/lib/http/validate';
import { openDocument } from '@/lib/verification/media/document-urls';

export const GET = (request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> =>
  respond(async (services, headers) => {
    const jpeg = await openDocument(services, (await params).id, readQuery(request, signedUrlQuery));
    headers.set('Content-Type', 'image/jpeg');
    return new Response(new Uint8Array(jpeg), { headers });
  });
