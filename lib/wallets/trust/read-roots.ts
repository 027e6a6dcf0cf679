import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { invalidField } from '@/lib/platform/request-error';
import type { CredentialKind } from '@/lib/vocabulary/wallets';
import { bytes, decodeCbor, mapOf } from '../encoding/cbor';
import { isSignedBy, type Sign1, sign1 } from '../encoding/cose';
import { fromBase64 } from '../encoding/json';
import { PROFILES } from '../profiles';
import { nameOf, pathTo } from './chain';

export interface FoundRoot {
  certificate: X509Certificate;
  /** What a VICAL lists it for. Null for a certificate by itself. */
  kinds: CredentialKind[] | null;
}

const vicalContents = mapOf({
  certificateInfos: z.array(mapOf({ certificate: bytes, docType: z.array(z.string()) })),
});

function attempt<Value>(read: () => Value): Value | null {
  try {
    return read();
  } catch {
    return null;
  }
}

/** PEM in UTF-8 or UTF-16, whatever text is around it and however its lines end; or DER, or that in base64. */
export function readCertificates(file: Uint8Array): X509Certificate[] | null {
  const text = Buffer.from(file).toString('latin1').replaceAll('\0', '');
  const blocks = [...text.matchAll(/-----BEGIN CERTIFICATE-----([^-]*)(-----END)?/g)];
  const parse = (der: Uint8Array) => attempt(() => new X509Certificate(der));
  const found = blocks.length
    ? blocks.map(([, body = '']) => parse(fromBase64(body.replace(/\\[rn]/g, ''))))
    : [parse(file) ?? parse(fromBase64(text))];
  return found.every((certificate) => certificate !== null) ? found : null;
}

function openVical(vical: Sign1, providers: X509Certificate[], now: Date): FoundRoot[] {
  const [signer] = vical.chain;
  const listed = attempt(() => vicalContents.parse(decodeCbor(vical.payload as Uint8Array)));
  if (!signer || !listed || !attempt(() => isSignedBy(vical, signer.publicKey)))
    throw invalidField('file', 'The VICAL is damaged, or its signature does not hold.');
  const path = providers.map((provider) => pathTo(provider, vical.chain)).find(Boolean);
  if (!path)
    throw invalidField(
      'file',
      `The VICAL is signed by “${nameOf(signer)}”. Send that provider's root certificate with it.`,
    );
  if (path.some(({ validTo }) => new Date(validTo) < now))
    throw invalidField('file', 'A certificate that signed the VICAL has expired. Get a current VICAL.');
  return listed.certificateInfos.flatMap(({ certificate, docType }) => {
    const root = readCertificates(certificate)?.[0];
    const kinds = [...new Set(PROFILES.filter(({ type }) => docType.includes(type)).map(({ kind }) => kind))];
    return root && kinds.length ? [{ certificate: root, kinds }] : [];
  });
}

/** Certificates that come with a VICAL are its provider's: they vouch for the list, and do not become roots. */
export function readRoots(files: Uint8Array[], now: Date): FoundRoot[] {
  const vicals: Sign1[] = [];
  const certificates: X509Certificate[] = [];
  for (const file of files) {
    if (Buffer.from(file).includes('PRIVATE KEY'))
      throw invalidField('file', 'It holds a private key. A root is a certificate alone.');
    const vical = attempt(() => sign1.parse(decodeCbor(file)));
    const found = vical ? [] : readCertificates(file);
    if (!found) throw invalidField('file', 'Must be whole certificates, as PEM or DER, or a signed VICAL.');
    if (vical) vicals.push(vical);
    certificates.push(...found);
  }
  return vicals.length
    ? vicals.flatMap((vical) => openVical(vical, certificates, now))
    : certificates.map((certificate) => ({ certificate, kinds: null }));
}
