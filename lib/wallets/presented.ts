import type { X509Certificate } from 'node:crypto';

/** Where the issuer says whether the credential is revoked. `unreadable` is a way that we do not know. */
export type StatusReference = { uri: string; idx: number } | 'unreadable' | null;

/** A credential whose own signatures hold. Whether to trust who signed it is yet to be asked. */
export interface Presented {
  format: 'mso_mdoc' | 'dc+sd-jwt';
  /** Its `docType` or `vct`. */
  type: string;
  /** From the signer upwards. */
  chain: X509Certificate[];
  validFrom: Date | null;
  validUntil: Date | null;
  status: StatusReference;
  /** By namespace. An SD-JWT's are under the empty one. */
  claims: Map<string, Map<string, unknown>>;
}

/** What the holder's key must have signed. */
export interface Binding {
  nonce: string;
  /** For an SD-JWT. */
  audience: string;
  /** For an mdoc. */
  transcript: unknown;
}
