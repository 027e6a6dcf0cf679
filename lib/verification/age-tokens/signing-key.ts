import { isNull } from 'drizzle-orm';
import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose';
import { installation } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';

export const ALGORITHM = 'ES256';
export const SIGNING_KEY = 'signing key';

/** Made on first use. Of instances that make one at once, the first to store it wins. */
export async function privateKey(services: Services): Promise<JWK> {
  const { db, masterKey } = services;
  const [row] = await db.select().from(installation);
  if (row?.signingKey) return masterKey.openJson(row.signingKey, SIGNING_KEY);

  const jwk = await exportJWK((await generateKeyPair(ALGORITHM, { extractable: true })).privateKey);
  const named = { ...jwk, alg: ALGORITHM, kid: await calculateJwkThumbprint(jwk) };
  await db
    .update(installation)
    .set({ signingKey: masterKey.sealJson(named, SIGNING_KEY) })
    .where(isNull(installation.signingKey));
  return privateKey(services);
}

export async function publicKeys(services: Services): Promise<{ keys: JWK[] }> {
  const { kty, crv, x, y, alg, kid } = await privateKey(services);
  return { keys: [{ kty, crv, x, y, alg, kid, use: 'sig' }] };
}
