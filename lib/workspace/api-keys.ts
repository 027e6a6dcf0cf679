import { eq } from 'drizzle-orm';
import { apiKeys } from '@/lib/platform/database/schema';
import { hashToken, newId, newToken } from '@/lib/platform/ids';
import { RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/platform/services';

export function newApiKey(): string {
  return `sk_live_${newToken()}`;
}

/** Makes `key` the workspace's key in place of the one before. Only its hash is kept. */
export async function setApiKey({ db, clock }: Services, workspaceId: string, key: string): Promise<void> {
  const hash = hashToken(key);
  const owned = eq(apiKeys.workspaceId, workspaceId);
  const [current] = await db.select().from(apiKeys).where(owned);
  if (current?.hash === hash) return;
  await db.delete(apiKeys).where(owned);
  await db.insert(apiKeys).values({ id: newId('key'), workspaceId, hash, createdAt: clock.now() });
}

/** The id of the workspace that the key belongs to. */
export async function authenticateKey({ db }: Services, key: string): Promise<string> {
  const [found] = await db
    .select()
    .from(apiKeys)
    .where(eq(apiKeys.hash, hashToken(key)));
  if (!found) throw new RequestError('unauthorized', 'The API key is not valid.');
  return found.workspaceId;
}
