import { createHash, createHmac } from 'node:crypto';

export const SIGNATURE_HEADER = 'Selfproof-Signature';

/** `path` includes the query, exactly as sent. `time` is in Unix seconds. */
export function signRequest(
  secret: string,
  method: string,
  path: string,
  time: number,
  body: Uint8Array,
): string {
  const signed = [method, path, time, createHash('sha256').update(body).digest('hex')].join('\n');
  return `t=${time},v1=${createHmac('sha256', secret).update(signed).digest('hex')}`;
}
