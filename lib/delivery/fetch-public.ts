import { get as httpGet, type IncomingMessage } from 'node:http';
import { get as httpsGet } from 'node:https';
import { MINUTE } from '@/lib/platform/clock';
import { isPlainlyPrivate, lookUpPublic, REFUSED } from './webhooks/allowed-targets';

const MAX_REDIRECTS = 5;
const SILENCE_MS = MINUTE;

export interface Fetching {
  allowPrivate: boolean;
  timeLimitMs: number;
  /** The only origins that it may ask. Absent means any. */
  origins?: string[];
  accept?: string;
}

/** Its `code` says why, in words or as one of Node's. */
const fault = (code: string): Error => Object.assign(new Error(code), { code });

function request(
  url: URL,
  { allowPrivate, origins, accept }: Fetching,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw fault('it redirects to something other than http or https');
  if (origins?.includes(url.origin) === false) throw fault('it leads to an origin that is not allowed');
  // Node looks nothing up for a literal address.
  if (!allowPrivate && isPlainlyPrivate(url.href)) throw fault(REFUSED);
  const options = {
    headers: { 'User-Agent': 'Selfproof', ...(accept && { Accept: accept }) },
    agent: false,
    lookup: allowPrivate ? undefined : lookUpPublic,
    timeout: SILENCE_MS,
    signal,
  };
  return new Promise((resolve, reject) => {
    const sent = (url.protocol === 'https:' ? httpsGet : httpGet)(url, options, resolve);
    sent.on('error', reject).on('timeout', () => sent.destroy(fault('ABORT_ERR')));
  });
}

/** A GET whose every redirect passes the same guards as the first address. */
export async function fetchPublic(start: URL, fetching: Fetching): Promise<IncomingMessage> {
  const signal = AbortSignal.timeout(fetching.timeLimitMs);
  for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await request(url, fetching, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return response;
    response.destroy();
    if (statusCode < 300 || statusCode > 399 || !headers.location)
      throw fault(`the answer was HTTP ${statusCode}`);
    url = new URL(headers.location, url);
  }
  throw fault('it redirects too many times');
}
