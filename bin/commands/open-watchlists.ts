import { createReadStream, openAsBlob } from 'node:fs';
import { basename } from 'node:path';
import { importWatchlist } from '@/lib/screening/watchlists/import-watchlist';
import { deleteWatchlist, listWatchlists } from '@/lib/screening/watchlists/manage-watchlists';
import type { WatchlistView } from '@/lib/screening/watchlists/present-watchlist';
import type { WatchlistSettings } from '@/lib/screening/watchlists/settings';
import { allOf, type Ways } from './reach-workspace';

/** The first workspace's live lists, or with a running server those of `API_KEY`. */
export interface Watchlists {
  import(paths: string[], settings: WatchlistSettings): Promise<WatchlistView>;
  list(): Promise<WatchlistView[]>;
  remove(id: string): Promise<WatchlistView>;
}

export const WATCHLISTS: Ways<Watchlists> = {
  direct: ({ services, scope, recorded }) => ({
    async import(paths, settings) {
      const files = paths.map((path) => ({ name: basename(path), read: () => createReadStream(path) }));
      return recorded('watchlist.imported', await importWatchlist(services, scope, files, settings));
    },
    list: () => allOf((paging) => listWatchlists(services, scope, paging)),
    remove: async (id) => recorded('watchlist.deleted', await deleteWatchlist(services, scope, id)),
  }),
  remote: ({ watchlists }) => ({
    async import(paths, settings) {
      const file = await Promise.all(
        paths.map(async (path) => new File([await openAsBlob(path)], basename(path))),
      );
      return watchlists.create({ ...settings, file });
    },
    list: () => allOf(watchlists.list),
    remove: watchlists.delete,
  }),
};
