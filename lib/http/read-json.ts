import type { z } from 'zod';
import { RequestError } from '@/lib/platform/request-error';
import { readChunks } from './read-chunks';
import { validate } from './validate';

const MAX_BYTES = 256 * 1024;

/** An empty body is `{}`. */
export async function readJson<Schema extends z.ZodType>(
  request: Request,
  schema: Schema,
): Promise<z.output<Schema>> {
  const tooLarge = new RequestError('invalid_request', `The body is over ${MAX_BYTES / 1024} kB.`);
  const chunks: Uint8Array[] = [];
  await readChunks(request, MAX_BYTES, tooLarge, (chunk) => chunks.push(chunk));

  let body: unknown;
  try {
    // The decoder drops a byte-order mark.
    const text = new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks));
    body = text.trim() ? JSON.parse(text) : {};
  } catch (error) {
    throw new RequestError(
      'invalid_request',
      `The body is not valid UTF-8 JSON: ${(error as Error).message}.`,
    );
  }
  return validate(schema, body);
}
