import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { type Config, isLoopback } from '@/lib/platform/config';

/** What the server knows of a request and Next does not pass on to routes and layouts. */
export interface RequestContext {
  address: string | null;
  /** Sent by a browser on this machine, not through a proxy or under a borrowed host name. */
  isLocal: boolean;
  /** With its query, exactly as sent. */
  path: string | null;
  nonce: string;
}

const HEADER = 'x-selfproof-context';
const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip', 'via'];

function addressOf({ headers, socket }: IncomingMessage, config: Config): string | null {
  // The last entry is the one that our own proxy added; the client may have written the rest.
  const entry = String(headers['x-forwarded-for']).split(',').at(-1)?.trim() ?? '';
  // Azure's gateway adds the client's port, which puts an IPv6 address in brackets.
  const forwarded = entry.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  const address = config.trustProxy && isIP(forwarded) ? forwarded : socket.remoteAddress;
  return address?.replace(/^::ffff:(?=\d+\.)/, '') ?? null;
}

function isLocal({ headers, socket }: IncomingMessage, config: Config): boolean {
  const host = headers.host?.replace(/:\d+$/, '') ?? '';
  const ownHost = isLoopback(host) || host === new URL(config.publicUrl).hostname;
  const ownMachine = isLoopback(socket.remoteAddress ?? '') || socket.remoteAddress === socket.localAddress;
  return ownHost && ownMachine && !PROXY_HEADERS.some((name) => name in headers);
}

/** Always overwrites the header, so a client cannot supply its own. */
export function stampContext(request: IncomingMessage, config: Config, nonce: string): void {
  const context: RequestContext = {
    address: addressOf(request, config),
    isLocal: isLocal(request, config),
    path: request.url ?? null,
    nonce,
  };
  request.headers[HEADER] = JSON.stringify(context);
}

export function readContext(headers: Pick<Headers, 'get'>): RequestContext {
  return {
    address: null,
    isLocal: false,
    path: null,
    nonce: '',
    ...JSON.parse(headers.get(HEADER) ?? '{}'),
  };
}

/** Who sent the request, as a consent record states it. */
export function readSender({ headers }: Request): { ip: string | null; user_agent: string | null } {
  return { ip: readContext(headers).address, user_agent: headers.get('User-Agent')?.slice(0, 1000) ?? null };
}
