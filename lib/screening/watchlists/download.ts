import { get as httpGet, type IncomingMessage } from 'node:http';
import { get as httpsGet } from 'node:https';
import { isPlainlyPrivate, lookUpPublic, REFUSED } from '@/lib/delivery/webhooks/allowed-targets';
import { MINUTE } from '@/lib/platform/clock';
import { RequestError } from '@/lib/platform/request-error';
import type { ListFile } from './formats/list-file';
import type { Spool } from './spool';

const MAX_REDIRECTS = 5;
const SILENCE_MS = MINUTE;
const TIME_LIMIT_MS = 20 * MINUTE;
const CAUSES: Record<string, string> = {
  [REFUSED]: 'it leads to a private address, which needs WEBHOOK_ALLOW_PRIVATE=1',
  ABORT_ERR: 'it took too long',
  ECONNRESET: 'the connection ended before the whole file had arrived',
};

export interface Download extends ListFile {
  /** `YYYY-MM-DD`, if the server says. */
  modifiedOn: string | null;
}

const fault = (code: string): Error => Object.assign(new Error(code), { code });

function request(url: URL, allowPrivate: boolean, signal: AbortSignal): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw fault('it redirects to something other than http or https');
  // Node looks nothing up for a literal address.
  if (!allowPrivate && isPlainlyPrivate(url.href)) throw fault(REFUSED);
  const options = {
    headers: { 'User-Agent': 'Selfproof' },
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

/** Each hop passes the same guard as the first. */
async function follow(start: URL, allowPrivate: boolean): Promise<IncomingMessage> {
  const signal = AbortSignal.timeout(TIME_LIMIT_MS);
  for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await request(url, allowPrivate, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return response;
    response.destroy();
    if (statusCode < 300 || statusCode > 399 || !headers.location)
      throw fault(`the answer was HTTP ${statusCode}`);
    url = new URL(headers.location, url);
  }
  throw fault('it redirects too many times');
}

/** A failure names the file and the host, and never the rest of the URL, which may hold a token. */
export async function download(address: string, allowPrivate: boolean, spool: Spool): Promise<Download> {
  const url = new URL(address);
  const name = url.pathname.split('/').at(-1) || url.hostname;
  try {
    const response = await follow(url, allowPrivate);
    const modified = new Date(response.headers['last-modified'] ?? '');
    return { ...(await spool(name, response)), modifiedOn: modified.toJSON()?.slice(0, 10) ?? null };
  } catch (error) {
    if (error instanceof RequestError) throw error;
    const { code = 'FAILED' } = error as NodeJS.ErrnoException;
    throw new RequestError(
      'watchlist_unreadable',
      `Could not fetch ${name} from ${url.hostname}: ${CAUSES[code] ?? code}.`,
    );
  }
}
