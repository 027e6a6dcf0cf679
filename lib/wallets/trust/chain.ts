import type { X509Certificate } from 'node:crypto';
import type { CredentialKind } from '@/lib/vocabulary/wallets';
import { demand } from '../refusal';

const MAX_CHAIN = 5;
/** Clocks differ, and a credential may be minutes old. */
const SKEW_MS = 5 * 60_000;
/** An mDL authority also certifies readers and web servers, which must not sign licences. */
const MDL_SIGNER = '1.0.18013.5.1.2';

export interface Root {
  certificate: X509Certificate;
  kinds: CredentialKind[];
  /** Where its status lists and revocation lists may be fetched from. */
  statusOrigins: string[];
}

const isIssuedBy = (certificate: X509Certificate, issuer: X509Certificate): boolean =>
  issuer.ca && certificate.checkIssued(issuer) && certificate.verify(issuer.publicKey);

/** The certificates from the signer to the anchor, or null. An anchor that is no authority vouches for itself alone. */
export function pathTo(anchor: X509Certificate, chain: X509Certificate[]): X509Certificate[] | null {
  for (const [at, certificate] of chain.slice(0, MAX_CHAIN).entries()) {
    const [below, path] = [chain[at - 1], chain.slice(0, at + 1)];
    if (below && !isIssuedBy(below, certificate)) return null;
    if (certificate.raw.equals(anchor.raw)) return path;
    if (isIssuedBy(certificate, anchor)) return [...path, anchor];
  }
  return null;
}

export function assertCurrent(from: Date | null, until: Date | null, now: Date): void {
  demand(!from || from.getTime() <= now.getTime() + SKEW_MS, 'not_yet_valid');
  demand(!until || until > now, 'expired');
}

export function assertPathCurrent(path: X509Certificate[], now: Date): void {
  for (const { validFrom, validTo } of path) assertCurrent(new Date(validFrom), new Date(validTo), now);
}

/** The trusted root that vouches for this signer and this kind of credential. */
export function findRoot(
  chain: X509Certificate[],
  kind: CredentialKind,
  roots: Root[],
  now: Date,
): { root: Root; path: X509Certificate[] } {
  const above = roots.flatMap((root) => {
    const path = pathTo(root.certificate, chain);
    return path ? [{ root, path }] : [];
  });
  demand(above.length, 'unknown_root');
  // A renewed root may have its forerunner's name and key.
  const [found] = above
    .filter(({ root }) => root.kinds.includes(kind))
    .sort((a, b) => Date.parse(b.root.certificate.validTo) - Date.parse(a.root.certificate.validTo));
  demand(found && (kind !== 'mdl' || chain[0]?.keyUsage?.includes(MDL_SIGNER) !== false), 'wrong_kind');
  assertPathCurrent(found.path, now);
  return found;
}

export const countryOf = ({ subject }: X509Certificate): string | null =>
  /^C=([A-Z]{2})$/m.exec(subject)?.[1] ?? null;

export const nameOf = ({ subject }: X509Certificate): string =>
  ((/^CN=(.+)/m.exec(subject) ?? /^O=(.+)/m.exec(subject))?.[1] ?? subject ?? '').replace(/\\(.)/g, '$1');
