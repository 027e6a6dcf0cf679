import { timingSafeEqual } from 'node:crypto';
import { SECOND } from '@/lib/platform/clock';
import { RequestError } from '@/lib/platform/request-error';
import { SIGNATURE_HEADER, signRequest } from '@/lib/platform/request-signature';
import type { ApiKey } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { readWhole } from './read-chunks';
import { FORM_LIMIT } from './read-multipart';
import { readContext } from './request-context';

const TOLERANCE_SECONDS = 300;

/** For a key that must sign. Checking uses up the body, so this returns a request that still has it. */
export async function verifySignature(
  { clock, masterKey }: Services,
  key: ApiKey,
  request: Request,
): Promise<Request> {
  if (!key.signingSecret) return request;
  const given = request.headers.get(SIGNATURE_HEADER) ?? '';
  const time = Number(given.match(/^t=([1-9]\d{0,11}),v1=[\da-f]{64}$/)?.[1]);
  if (!time)
    throw new RequestError(
      'invalid_signature',
      `This key needs a ${SIGNATURE_HEADER} header: t=<Unix time>,v1=<HMAC>.`,
    );
  if (Math.abs(clock.now().getTime() / SECOND - time) > TOLERANCE_SECONDS) {
    throw new RequestError(
      'invalid_signature',
      `The signature's time is over ${TOLERANCE_SECONDS} s from the server's.`,
    );
  }
  const { method, headers, url } = request;
  const path = readContext(headers).path ?? url.slice(new URL(url).origin.length);
  const body = await readWhole(request, FORM_LIMIT);
  const expected = signRequest(masterKey.openJson(key.signingSecret, key.id), method, path, time, body);
  if (!timingSafeEqual(Buffer.from(given), Buffer.from(expected))) {
    throw new RequestError(
      'invalid_signature',
      'The signature does not match the method, path, time and body.',
    );
  }
  return new Request(url, { method, headers, body: body.length ? body : null });
}
