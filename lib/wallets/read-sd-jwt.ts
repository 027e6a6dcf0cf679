// An SD-JWT VC with key binding.
import { createHash, createPublicKey, type KeyObject } from 'node:crypto';
import { decodeSdJwtSync, getClaimsSync } from '@sd-jwt/core';
import { z } from 'zod';
import { fromBase64, parseJson } from './encoding/json';
import { readHeader, verifiedPayload } from './encoding/jws';
import type { Binding, Presented } from './presented';
import { demand, orRefuse } from './refusal';

const seconds = z.number().transform((since) => new Date(since * 1000));

const issued = z.object({
  vct: z.string(),
  _sd_alg: z.enum(['sha-256', 'sha-384', 'sha-512']).default('sha-256'),
  nbf: seconds.optional(),
  exp: seconds.optional(),
  cnf: z.object({ jwk: z.looseObject({ kty: z.string() }).optional() }).optional(),
  status: z.object({ status_list: z.object({ uri: z.string(), idx: z.int().min(0) }).optional() }).optional(),
});

const keyBinding = z.object({ nonce: z.string(), aud: z.string(), sd_hash: z.string(), iat: z.number() });

const hasher = (text: string, algorithm: string): Buffer => createHash(algorithm).update(text).digest();

/** `issuerKey` stands in for the first certificate of `x5c`, where an issuer is known by its key. */
export async function readSdJwt(
  presentation: string,
  { nonce, audience }: Pick<Binding, 'nonce' | 'audience'>,
  issuerKey?: KeyObject,
): Promise<Presented> {
  const [jwt = '', ...disclosures] = presentation.split('~');
  const proof = disclosures.pop();
  const { typ, chain } = readHeader(jwt);
  demand(typ === 'dc+sd-jwt' || typ === 'vc+sd-jwt', 'malformed');
  const key = issuerKey ?? chain[0]?.publicKey;
  demand(key, 'unknown_root');
  const { vct, _sd_alg, nbf, exp, cnf, status } = issued.parse(
    await orRefuse('altered', () => verifiedPayload(jwt, key)),
  );

  const disclosed = presentation.slice(0, presentation.lastIndexOf('~') + 1);
  const claims = await orRefuse('altered', () => {
    // For its limit on depth.
    for (const disclosure of disclosures) parseJson(fromBase64(disclosure));
    const decoded = decodeSdJwtSync(disclosed, hasher);
    return getClaimsSync<object>(decoded.jwt.payload, decoded.disclosures, hasher);
  });

  demand(proof && cnf?.jwk && readHeader(proof).typ === 'kb+jwt', 'no_holder_proof');
  const holderKey = createPublicKey({ format: 'jwk', key: cnf.jwk });
  const bound = keyBinding.parse(await orRefuse('no_holder_proof', () => verifiedPayload(proof, holderKey)));
  demand(bound.nonce === nonce && bound.aud === audience, 'wrong_binding');
  demand(bound.sd_hash === hasher(disclosed, _sd_alg).toString('base64url'), 'altered');

  return {
    format: 'dc+sd-jwt',
    type: vct,
    chain,
    validFrom: nbf ?? null,
    validUntil: exp ?? null,
    status: status ? (status.status_list ?? 'unreadable') : null,
    claims: new Map([['', new Map(Object.entries(claims))]]),
  };
}
