import { type KeyObject, X509Certificate } from 'node:crypto';
import { compactVerify } from 'jose';
import { z } from 'zod';
import { fromBase64, parseJson } from './json';

const ALGORITHMS = ['ES256', 'ES384', 'ES512', 'EdDSA', 'Ed25519', 'PS256', 'RS256'];

export function readHeader(jws: string): { typ?: string; chain: X509Certificate[] } {
  const { typ, x5c = [] } = z
    .object({ typ: z.string().optional(), x5c: z.array(z.string()).optional() })
    .parse(parseJson(fromBase64(jws.split('.')[0] ?? '')));
  return { typ, chain: x5c.map((certificate) => new X509Certificate(fromBase64(certificate))) };
}

/** Throws unless the key signed it. */
export async function verifiedPayload(jws: string, key: KeyObject): Promise<unknown> {
  return parseJson((await compactVerify(jws, key, { algorithms: ALGORITHMS })).payload);
}
