// A Token Status List, as a JWT or a CWT.
import type { KeyObject, X509Certificate } from 'node:crypto';
import { inflateSync } from 'node:zlib';
import { z } from 'zod';
import { bytes, decodeCbor, mapOf } from '../encoding/cbor';
import { isSignedBy, sign1 } from '../encoding/cose';
import { fromBase64 } from '../encoding/json';
import { readHeader, verifiedPayload } from '../encoding/jws';

/** Over a hundred million credentials. */
const MAX_LIST_BYTES = 16 * 2 ** 20;

const bits = z.literal([1, 2, 4, 8]);
const seconds = z.number().optional();

const asJwt = z.object({
  sub: z.string(),
  exp: seconds,
  ttl: seconds,
  status_list: z.object({ bits, lst: z.string().transform((text): Uint8Array => fromBase64(text)) }),
});
const asCwt = mapOf({
  2: z.string(),
  4: seconds,
  65534: seconds,
  65533: mapOf({ bits, lst: bytes }),
}).transform((claims) => ({
  sub: claims[2],
  exp: claims[4],
  ttl: claims[65534],
  status_list: claims[65533],
}));

export type StatusList = z.output<typeof asJwt>;

/** `keyOf` gives the key that must have signed it, from the certificates that it carries. Throws unless it has. */
export async function readStatusList(
  token: Uint8Array,
  keyOf: (chain: X509Certificate[]) => KeyObject,
): Promise<StatusList> {
  const jwt = Buffer.from(token).toString('latin1').trim();
  if (jwt.startsWith('ey')) {
    const { typ, chain } = readHeader(jwt);
    z.literal('statuslist+jwt').parse(typ);
    return asJwt.parse(await verifiedPayload(jwt, keyOf(chain)));
  }
  const cwt = sign1.parse(decodeCbor(token));
  if (!cwt.payload || !isSignedBy(cwt, keyOf(cwt.chain))) throw new Error('The list is not signed.');
  return asCwt.parse(decodeCbor(cwt.payload));
}

/** 0 is valid, 1 revoked and 2 suspended. Undefined past the end of the list. */
export function statusAt({ status_list: { bits, lst } }: StatusList, index: number): number | undefined {
  const byte = inflateSync(lst, { maxOutputLength: MAX_LIST_BYTES })[Math.floor((index * bits) / 8)];
  return byte === undefined ? undefined : (byte >> ((index * bits) % 8)) & (2 ** bits - 1);
}
