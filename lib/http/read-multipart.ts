import { finished } from 'node:stream/promises';
import { Busboy, type BusboyConfig, type BusboyInstance } from '@fastify/busboy';
import { RequestError } from '@/lib/platform/request-error';
import { type BodyLimit, readChunks } from './read-chunks';

const MAX_FILE_MB = 30;
const MAX_FILE_BYTES = MAX_FILE_MB * 1024 * 1024;

/** With room for the other fields and the boundaries. */
export const FORM_LIMIT: BodyLimit = {
  bytes: MAX_FILE_BYTES + 64 * 1024,
  code: 'file_too_large',
  message: `The file is over ${MAX_FILE_MB} MB.`,
};

export function isMultipart(request: Request): boolean {
  return /^multipart\//i.test(request.headers.get('Content-Type') ?? '');
}

export const malformedForm = (): RequestError =>
  new RequestError('invalid_request', 'The multipart body is cut short or malformed.');

export function createParser(request: Request, isPartAFile: BusboyConfig['isPartAFile']): BusboyInstance {
  const contentType = request.headers.get('Content-Type') ?? '';
  if (!/^multipart\/form-data\s*;.*boundary=/i.test(contentType)) {
    throw new RequestError('invalid_request', 'Send the upload as multipart/form-data, with its boundary.');
  }
  return new Busboy({ headers: { 'content-type': contentType }, isPartAFile });
}

/** The form's fields as text, and its `file` parts as a list of bytes. */
export async function readMultipart(request: Request): Promise<Record<string, string | Uint8Array[]>> {
  const fields = new Map<string, string>();
  const files: Buffer[][] = [];

  // Some clients send the file with no file name, and others send every field as a file.
  const parser = createParser(request, (name) => name === 'file');
  parser.on('field', (name, value) => value && fields.set(name, value));
  parser.on('file', (_name, stream) => {
    const chunks: Buffer[] = [];
    files.push(chunks);
    // The parser reports the same error, below.
    stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', () => {});
  });
  const isWhole = finished(parser).then(
    () => true,
    () => false,
  );
  await readChunks(request, FORM_LIMIT, (chunk) => parser.write(chunk));
  parser.end();
  if (!(await isWhole)) throw malformedForm();

  // Not Buffers, which JSON.stringify would spell out byte by byte when a call is fingerprinted.
  const file = files
    .map((chunks) => Buffer.concat(chunks))
    .map(({ buffer, byteOffset, length }) => new Uint8Array(buffer, byteOffset, length));
  if (file.some(({ length }) => length > MAX_FILE_BYTES))
    throw new RequestError(FORM_LIMIT.code, FORM_LIMIT.message);
  return { ...Object.fromEntries(fields), file };
}
