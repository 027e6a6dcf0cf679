import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { type Config, isLoopback } from '@/lib/platform/config';
import { invalidField } from '@/lib/platform/request-error';

export const REFUSED = 'PRIVATE_ADDRESS';

/** False for private, loopback, link-local and every other special range, also when wrapped in IPv6. */
function isPublicAddress(address: string): boolean {
  return ipaddr.isValid(address) && ipaddr.process(address).range() === 'unicast';
}

/** Whether the URL itself shows that it is not public. A name is only known once it is resolved. */
export function isPlainlyPrivate(url: string): boolean {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '');
  return isIP(host) !== 0 && !isPublicAddress(host);
}

/** An early word for the integrator. What protects is the check when connecting. */
export function assertReachable({ webhookAllowPrivate }: Config, field: string, url: string): void {
  if (webhookAllowPrivate || !(isPlainlyPrivate(url) || isLoopback(new URL(url).hostname))) return;
  throw invalidField(field, 'Must be a public address, unless the server runs with WEBHOOK_ALLOW_PRIVATE=1.');
}

/** Resolves for the connection itself, so a name cannot point elsewhere between a check and its use. */
export const lookUpPublic: LookupFunction = (hostname, options, done) => {
  lookup(hostname, { ...options, all: true }, (error, addresses) => {
    const [first] = error ? [] : addresses;
    if (error || !first) done(error, []);
    else if (!addresses.every(({ address }) => isPublicAddress(address)))
      done(Object.assign(new Error(REFUSED), { code: REFUSED }), []);
    else if (options.all) done(null, addresses);
    else done(null, first.address, first.family);
  });
};
