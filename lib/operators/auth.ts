import { isNull } from 'drizzle-orm';
import { HOUR, SECOND } from '@/lib/platform/clock';
import { newToken } from '@/lib/platform/ids';
import { installation } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Auth } from './create-auth';

export const SIGN_IN_SECRET = 'sign-in secret';
/** A working day. It is not extended, so a stolen cookie does not last either. */
const SESSION_SECONDS = (12 * HOUR) / SECOND;

/** Made on first use. Of instances that make one at once, the first to store it wins. */
async function signInSecret(services: Services): Promise<string> {
  const { db, masterKey } = services;
  const [row] = await db.select().from(installation);
  if (row?.signInSecret) return masterKey.openJson(row.signInSecret, SIGN_IN_SECRET);
  await db
    .update(installation)
    .set({ signInSecret: masterKey.sealJson(newToken() + newToken(), SIGN_IN_SECRET) })
    .where(isNull(installation.signInSecret));
  return signInSecret(services);
}

const opened = new WeakMap<Services['db'], Auth>();

/** Loaded on first use, so that an instance whose console nobody opens does not hold the library. */
export async function openAuth(services: Services): Promise<Auth> {
  const auth =
    opened.get(services.db) ??
    (await import('./create-auth')).createAuth(services, await signInSecret(services), SESSION_SECONDS);
  opened.set(services.db, auth);
  return auth;
}
