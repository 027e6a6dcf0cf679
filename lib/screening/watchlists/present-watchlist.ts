import type { Watchlist } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Format, ImportReport, WatchlistType } from '@/lib/vocabulary/watchlists';

export interface WatchlistView {
  id: string;
  name: string;
  type: WatchlistType;
  /** `empty` until its first download has succeeded. */
  status: 'ready' | 'empty';
  format: Format | null;
  entries: number;
  /** `YYYY-MM-DD`: the publisher's date where there is one, or else the day of the import. */
  date: string | null;
  imported_at: string | null;
  /** Of the import that is in force. */
  report: ImportReport | null;
  urls: string[];
  refresh_hours: number | null;
  next_refresh_at: string | null;
  refreshing: boolean;
  /** Of the last refresh, if it failed. */
  last_error: { message: string; at: string } | null;
  created_at: string;
}

export function urlsOf({ masterKey }: Services, { id, urls }: Watchlist): string[] {
  return urls ? masterKey.openJson<string[]>(urls, id) : [];
}

export function dateOf({ contents, importedAt }: Watchlist): string | null {
  return contents?.publishedOn ?? importedAt?.toISOString().slice(0, 10) ?? null;
}

export function presentWatchlist(services: Services, list: Watchlist): WatchlistView {
  const { id, name, type, contents } = list;
  return {
    id,
    name,
    type,
    status: contents ? 'ready' : 'empty',
    format: contents?.format ?? null,
    entries: contents?.report.entries ?? 0,
    date: dateOf(list),
    imported_at: list.importedAt?.toISOString() ?? null,
    report: contents?.report ?? null,
    urls: urlsOf(services, list),
    refresh_hours: list.refreshHours,
    next_refresh_at: list.nextRefreshAt?.toISOString() ?? null,
    refreshing: list.isRefreshing,
    last_error: list.lastError,
    created_at: list.createdAt.toISOString(),
  };
}
