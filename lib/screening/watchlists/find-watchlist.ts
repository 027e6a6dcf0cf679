import { and, eq, isNotNull } from 'drizzle-orm';
import { RequestError } from '@/lib/platform/request-error';
import { type Watchlist, type WatchlistContents, watchlists } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { WatchlistType } from '@/lib/vocabulary/watchlists';
import { type Scope, within } from '@/lib/workspace/scope';

export type LoadedList = Watchlist & { versionId: string; contents: WatchlistContents; importedAt: Date };

export function orNoList([list]: Watchlist[]): Watchlist {
  if (!list) throw new RequestError('not_found', 'There is no watchlist with this id.');
  return list;
}

export const isOwned = (scope: Scope, id: string) => and(eq(watchlists.id, id), within(watchlists, scope));

export async function findWatchlist({ db }: Services, scope: Scope, id: string): Promise<Watchlist> {
  return orNoList(await db.select().from(watchlists).where(isOwned(scope, id)));
}

/** The lists that have contents. One that waits for its first download is not among them. */
export async function loadedLists({ db }: Services, scope: Scope): Promise<LoadedList[]> {
  const which = and(within(watchlists, scope), isNotNull(watchlists.versionId));
  return (await db.select().from(watchlists).where(which).orderBy(watchlists.createdAt)) as LoadedList[];
}

/** Those of `types` that have no list to screen against. */
async function missingWatchlists(
  services: Services,
  scope: Scope,
  types: readonly WatchlistType[],
): Promise<WatchlistType[]> {
  const lists = types.length ? await loadedLists(services, scope) : [];
  return types.filter((type) => !lists.some((list) => list.type === type));
}

export async function assertWatchlists(
  services: Services,
  scope: Scope,
  types: readonly WatchlistType[],
): Promise<void> {
  const missing = await missingWatchlists(services, scope, types);
  if (!missing.length) return;
  throw new RequestError(
    'watchlist_missing',
    `No ${missing.join(' or ')} watchlist is loaded, so there is nothing to screen against. Import one in the console, with POST /watchlists, or with \`selfproof watchlist import\`.`,
    { missing },
  );
}
