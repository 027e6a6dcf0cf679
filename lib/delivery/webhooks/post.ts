import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { DeliveryAttempt } from '@/lib/store/schema';
import { isPlainlyPrivate, lookUpPublic, REFUSED } from './allowed-targets';

const TIMEOUT_MS = 10_000;

type Answer = Omit<DeliveryAttempt, 'at'>;

/** One request. It follows no redirect and reads no body. */
export function post(
  url: string,
  headers: Record<string, string>,
  body: string,
  allowPrivate: boolean,
): Promise<Answer> {
  // Node looks nothing up for a literal address.
  if (!allowPrivate && isPlainlyPrivate(url)) return Promise.resolve({ status_code: null, error: REFUSED });
  const send = new URL(url).protocol === 'https:' ? httpsRequest : httpRequest;
  return new Promise((resolve) => {
    const options = {
      method: 'POST',
      headers: { ...headers, 'Content-Type': 'application/json', 'User-Agent': 'Selfproof' },
      agent: false,
      lookup: allowPrivate ? undefined : lookUpPublic,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    };
    send(url, options, (response) => {
      resolve({ status_code: response.statusCode ?? null, error: null });
      response.destroy();
    })
      .on('error', ({ code = 'FAILED' }: NodeJS.ErrnoException) =>
        resolve({ status_code: null, error: code === 'ABORT_ERR' ? 'TIMEOUT' : code }),
      )
      .end(body);
  });
}
