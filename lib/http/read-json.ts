import type { z } from 'zod';
import { RequestError } from '@/lib/platform/request-error';
import { type BodyLimit, readWhole } from './read-chunks';
import { validate } from './validate';

const LIMIT: BodyLimit = { bytes: 256 * 1024, code: 'invalid_request', message: 'The body is over 256 kB.' };

/** An empty body is `{}`. */
export async function readJson<Schema extends z.ZodType>(
  request: Request,
  schema: Schema,
): Promise<z.output<Schema>> {
  const bytes = await readWhole(request, LIMIT);
  let body: unknown;
  try {
    // The decoder drops a byte-order mark.
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    body = text.trim() ? JSON.parse(text) : {};
  } catch (error) {
    throw new RequestError(
      'invalid_request',
      `The body is not valid UTF-8 JSON: ${(error as Error).message}.`,
    );
  }
  return validate(schema, body);
}
