import { RequestError } from '@/lib/platform/request-error';

/** Feeds the body to `take` as it arrives, and stops with `tooLarge` as soon as it passes `limit` bytes. */
export async function readChunks(
  request: Request,
  limit: number,
  tooLarge: RequestError,
  take: (chunk: Uint8Array) => unknown,
): Promise<void> {
  if (Number(request.headers.get('Content-Length')) > limit) throw tooLarge;
  // The reader is never cancelled: that would drop the connection before the refusal is sent.
  const reader = request.body?.getReader();
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new RequestError('invalid_request', 'The connection closed before the whole body arrived.');
    });
    if (done) return;
    size += value.length;
    if (size > limit) throw tooLarge;
    take(value);
  }
}
