import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

const FORMAT = 1;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/**
 * AES-256-GCM, stored as format byte, nonce, ciphertext, tag. The `context` names the place that the
 * value belongs to, so that a sealed value moved to another row does not open.
 */
export interface Cipher {
  seal(plain: Uint8Array, context: string): Buffer;
  open(sealed: Uint8Array, context: string): Buffer;
  sealJson(value: unknown, context: string): Buffer;
  openJson<Value>(sealed: Uint8Array, context: string): Value;
  /** Equal inputs give equal digests, which nobody without the key can test a guess against. */
  digest(value: Uint8Array | string): string;
  /** As `digest`, but it changes when the key is rotated. */
  sign(value: string): string;
  digestKey: Uint8Array;
}

/** `inheritedDigestKey` is an earlier key's, so that the digests stored under that one still match. */
export function createCipher(secret: Uint8Array | string, inheritedDigestKey?: Uint8Array): Cipher {
  const derive = (purpose: string): Buffer =>
    Buffer.from(hkdfSync('sha256', secret, 'selfproof', purpose, 32));
  const sealingKey = derive('seal');
  const signingKey = derive('digest');
  const digestKey = inheritedDigestKey ?? signingKey;

  function seal(plain: Uint8Array, context: string): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', sealingKey, nonce).setAAD(Buffer.from(context));
    return Buffer.concat([
      Buffer.of(FORMAT),
      nonce,
      cipher.update(plain),
      cipher.final(),
      cipher.getAuthTag(),
    ]);
  }

  function open(sealed: Uint8Array, context: string): Buffer {
    if (sealed[0] !== FORMAT) throw new Error('The sealed value has an unknown format.');
    const nonce = sealed.subarray(1, 1 + NONCE_BYTES);
    const decipher = createDecipheriv('aes-256-gcm', sealingKey, nonce, { authTagLength: TAG_BYTES });
    decipher.setAAD(Buffer.from(context)).setAuthTag(sealed.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(sealed.subarray(1 + NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
  }

  return {
    seal,
    open,
    sealJson: (value, context) => seal(Buffer.from(JSON.stringify(value)), context),
    openJson: (sealed, context) => JSON.parse(open(sealed, context).toString()),
    digest: (value) => createHmac('sha256', digestKey).update(value).digest('hex'),
    sign: (value) => createHmac('sha256', signingKey).update(value).digest('hex'),
    digestKey,
  };
}
