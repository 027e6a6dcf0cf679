import { demand } from '../refusal';
import { type ByLink, clientIdOf } from './openid4vp';
import type { Verifier } from './session';

/** The high-assurance profile, which needs our certificate; plain OpenID4VP; and the EU age app's fallback. */
const SCHEMES = { signed: 'haip-vp', plain: 'openid4vp', age: 'av' };
export type Way = keyof typeof SCHEMES;
export const isWay = (name: string): name is Way => Object.hasOwn(SCHEMES, name);

export function linkFor(way: Way, requestId: string, { origin, signer }: Verifier): ByLink {
  const responseUri = `${origin}/api/wallet/${requestId}/${way}`;
  if (way !== 'signed')
    return { clientId: `redirect_uri:${responseUri}`, responseUri, isEncrypted: way !== 'age' };
  demand(signer, 'request_lapsed');
  return { clientId: clientIdOf(signer), responseUri, isEncrypted: true };
}

/** A signed request is fetched from where it is answered. The others travel in the link itself. */
export function toUrl(way: Way, link: ByLink, request: object): string {
  const fields = way === 'signed' ? { client_id: link.clientId, request_uri: link.responseUri } : request;
  const pairs = Object.entries(fields).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  return `${SCHEMES[way]}://?${new URLSearchParams(pairs)}`;
}
