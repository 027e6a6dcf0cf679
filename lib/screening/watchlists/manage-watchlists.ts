import { eq } from 'drizzle-orm';
import { type Page, type Paging, readPage } from '@/lib/platform/database/paging';
import { invalidField, RequestError } from '@/lib/platform/request-error';
import { type Watchlist, watchlists } from '@/lib/store/schema';
import { inTransaction, type Services } from '@/lib/store/services';
import { type Scope, within } from '@/lib/workspace/scope';
import { isOwned, orNoList } from './find-watchlist';
import { presentWatchlist, urlsOf, type WatchlistView } from './present-watchlist';
import { blankList, nextRefresh, type WatchlistSettings, withSettings } from './settings';
import { retireVersion } from './versions';

/** Locks the list's row, and stores what `change` makes of it. */
export function changeWatchlist(
  services: Services,
  scope: Scope,
  id: string,
  change: (tx: Services, list: Watchlist) => Watchlist | Promise<Watchlist>,
): Promise<WatchlistView> {
  return inTransaction(services, async (tx) => {
    const list = orNoList(await tx.db.select().from(watchlists).where(isOwned(scope, id)).for('update'));
    const changed = await change(tx, list);
    await tx.db.update(watchlists).set(changed).where(eq(watchlists.id, id));
    return presentWatchlist(tx, changed);
  });
}

export async function queueRefresh(tx: Services, list: Watchlist): Promise<Watchlist> {
  await tx.jobs.enqueue(tx.db, 'refresh-watchlist', { watchlistId: list.id });
  return { ...list, isRefreshing: true, nextRefreshAt: nextRefresh(tx, list.refreshHours) };
}

export function listWatchlists(
  services: Services,
  scope: Scope,
  paging: Paging,
): Promise<Page<WatchlistView>> {
  return readPage(services.db, watchlists, within(watchlists, scope), watchlists.createdAt, paging, (list) =>
    presentWatchlist(services, list),
  );
}

/** A list with no file. It is `empty`, and counts for nothing, until its first download has succeeded. */
export async function subscribeToWatchlist(
  services: Services,
  scope: Scope,
  settings: WatchlistSettings,
): Promise<WatchlistView> {
  const first = settings.url ?? settings.urls?.[0];
  if (!first) throw invalidField('file', 'Send the list as a multipart `file`, or give its `url`.');
  const list = withSettings(
    services,
    blankList(services, scope, new URL(first).hostname, 'sanctions'),
    settings,
  );
  return inTransaction(services, async (tx) =>
    presentWatchlist(
      tx,
      orNoList(
        await tx.db
          .insert(watchlists)
          .values(await queueRefresh(tx, list))
          .returning(),
      ),
    ),
  );
}

/** New URLs are fetched at once. */
export function updateWatchlist(
  services: Services,
  scope: Scope,
  id: string,
  settings: WatchlistSettings,
): Promise<WatchlistView> {
  return changeWatchlist(services, scope, id, (tx, list) => {
    const changed = withSettings(tx, list, settings);
    const isMoved = changed.urls && String(urlsOf(tx, changed)) !== String(urlsOf(tx, list));
    return isMoved ? queueRefresh(tx, changed) : changed;
  });
}

/** Queues a download. `refreshing` turns false when it has ended, and `last_error` says how. */
export function requestRefresh(services: Services, scope: Scope, id: string): Promise<WatchlistView> {
  return changeWatchlist(services, scope, id, (tx, list) => {
    if (!list.urls) throw new RequestError('invalid_state', 'This watchlist has no url to refresh from.');
    return queueRefresh(tx, list);
  });
}

export function deleteWatchlist(services: Services, scope: Scope, id: string): Promise<WatchlistView> {
  return inTransaction(services, async (tx) => {
    const list = orNoList(await tx.db.delete(watchlists).where(isOwned(scope, id)).returning());
    await retireVersion(tx, list.versionId);
    return presentWatchlist(tx, list);
  });
}
