// The issuer's and the wallet's side of an mdoc.
import { createHash, generateKeyPairSync, type KeyObject, randomBytes } from 'node:crypto';
import { embed, encode, Tagged } from '../encoding/cbor';
import { type Signer, signCose, toCoseKey } from '../encoding/cose';
import { fromBase64, toBase64Url } from '../encoding/json';
import { HPKE } from '../protocols/iso-mdoc';

export interface Contents {
  type: string;
  namespace: string;
  values: Record<string, unknown>;
  validFrom: Date;
  validUntil: Date;
  status?: object;
}

export interface Mdoc {
  docType: string;
  issuerSigned: { nameSpaces: Record<string, Tagged[]>; issuerAuth: unknown[] };
  holderKey: KeyObject;
}

const toTime = (date: Date): Tagged => new Tagged(0, date.toISOString().replace(/\.\d+/, ''));

export function issueMdoc(
  signer: Signer,
  { type, namespace, values, validFrom, validUntil, status }: Contents,
): Mdoc {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const items = Object.entries(values).map(([elementIdentifier, elementValue], digestID) =>
    embed({ digestID, random: randomBytes(16), elementIdentifier, elementValue }),
  );
  const digests = items.map((item) => createHash('sha256').update(encode(item)).digest());
  const securityObject = embed({
    version: '1.0',
    digestAlgorithm: 'SHA-256',
    docType: type,
    valueDigests: { [namespace]: new Map(digests.entries()) },
    deviceKeyInfo: { deviceKey: toCoseKey(publicKey.export({ format: 'jwk' })) },
    validityInfo: { signed: toTime(validFrom), validFrom: toTime(validFrom), validUntil: toTime(validUntil) },
    ...(status && { status }),
  });
  return {
    docType: type,
    issuerSigned: {
      nameSpaces: { [namespace]: items },
      issuerAuth: signCose(signer, encode(securityObject)),
    },
    holderKey: privateKey,
  };
}

/** A DeviceResponse, before it is encoded. */
export function presentMdoc({ holderKey, ...mdoc }: Mdoc, transcript: unknown): object {
  const nameSpaces = embed({});
  const proven = encode(embed(['DeviceAuthentication', transcript, mdoc.docType, nameSpaces]));
  const deviceAuth = { deviceSignature: signCose({ key: holderKey, chain: [] }, proven, true) };
  return { version: '1.0', status: 0, documents: [{ ...mdoc, deviceSigned: { nameSpaces, deviceAuth } }] };
}

export async function sealIsoResponse(
  response: Uint8Array,
  { x = '', y = '' }: { x?: string; y?: string },
  transcript: unknown,
): Promise<{ response: string }> {
  const recipient = await HPKE.DeserializePublicKey(
    Buffer.concat([Buffer.of(4), fromBase64(x), fromBase64(y)]),
  );
  const { encapsulatedSecret, ciphertext } = await HPKE.Seal(recipient, response, {
    info: encode(transcript),
  });
  return { response: toBase64Url(encode(['dcapi', { enc: encapsulatedSecret, cipherText: ciphertext }])) };
}
