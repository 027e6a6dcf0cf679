import { KeyObject, webcrypto, X509Certificate } from 'node:crypto';
import * as x509 from '@peculiar/x509';
import { DAY } from '@/lib/platform/clock';
import type { Signer } from '../encoding/cose';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

export interface Certified extends Signer {
  certificate: X509Certificate;
  keys: CryptoKeyPair;
}

interface Terms {
  /** Without one, it is a root. */
  by?: Certified;
  from?: Date;
  until?: Date;
  extensions?: x509.Extension[];
}

/** A new key with its certificate. `name` is written as `C=NL, CN=Name`. */
export async function certify(
  name: string,
  now: Date,
  { by, from, until, extensions = [] }: Terms = {},
): Promise<Certified> {
  const keys = (await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify'])) as CryptoKeyPair;
  const made = await x509.X509CertificateGenerator.create({
    subject: name,
    issuer: by ? new x509.X509Certificate(new Uint8Array(by.certificate.raw)).subjectName : name,
    notBefore: from ?? new Date(now.getTime() - DAY),
    notAfter: until ?? new Date(now.getTime() + 365 * DAY),
    publicKey: keys.publicKey,
    signingKey: (by?.keys ?? keys).privateKey,
    signingAlgorithm: ALGORITHM,
    extensions: by ? extensions : [new x509.BasicConstraintsExtension(true, undefined, true), ...extensions],
  });
  const certificate = new X509Certificate(Buffer.from(made.rawData));
  // A chain leaves its root out.
  const chain = by ? [certificate, ...by.chain] : [];
  return { certificate, keys, chain, key: KeyObject.from(keys.privateKey as webcrypto.CryptoKey) };
}
