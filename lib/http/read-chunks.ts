import { type ErrorCode, RequestError } from '@/lib/platform/request-error';

export interface BodyLimit {
  bytes: number;
  code: ErrorCode;
  message: string;
}

/** Feeds the body to `take` as it arrives, waiting for each call, and refuses as soon as it passes the limit. */
export async function readChunks(
  request: Request,
  limit: BodyLimit,
  take: (chunk: Uint8Array) => unknown,
): Promise<void> {
  const assertWithin = (bytes: number): void => {
    if (bytes > limit.bytes) throw new RequestError(limit.code, limit.message);
  };
  assertWithin(Number(request.headers.get('Content-Length')));
  // The reader is never cancelled: that would drop the connection before the refusal is sent.
  const reader = request.body?.getReader();
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new RequestError('invalid_request', 'The connection closed before the whole body arrived.');
    });
    if (done) return;
    size += value.length;
    assertWithin(size);
    await take(value);
  }
}

export async function readWhole(request: Request, limit: BodyLimit): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  await readChunks(request, limit, (chunk) => chunks.push(chunk));
  return Buffer.concat(chunks);
}
