import { assertReachable } from '@/lib/delivery/webhooks/allowed-targets';
import { fromNow, HOUR } from '@/lib/platform/clock';
import { newId } from '@/lib/platform/ids';
import { invalidField } from '@/lib/platform/request-error';
import type { Watchlist } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { ReadOptions, WatchlistType } from '@/lib/vocabulary/watchlists';
import { type Scope, scopeOf } from '@/lib/workspace/scope';
import { urlsOf } from './present-watchlist';

const DEFAULT_REFRESH_HOURS = 24;

/** What an operator can say about a list. What is left out stays as it is. */
export interface WatchlistSettings extends ReadOptions {
  name?: string;
  type?: WatchlistType;
  /** One URL, or several for a list of several files. Null or empty stops refreshing. */
  url?: string | null;
  urls?: string[] | null;
  /** Null refreshes only on request. */
  refresh_hours?: number | null;
}

export function blankList({ clock }: Services, scope: Scope, name: string, type: WatchlistType): Watchlist {
  return {
    id: newId('wl'),
    ...scopeOf(scope),
    name,
    type,
    versionId: null,
    contents: null,
    importedAt: null,
    urls: null,
    readOptions: {},
    refreshHours: null,
    nextRefreshAt: null,
    isRefreshing: false,
    lastError: null,
    createdAt: clock.now(),
  };
}

export function nextRefresh({ clock }: Services, hours: number | null): Date | null {
  return hours === null ? null : fromNow(clock, hours * HOUR);
}

export function withSettings(services: Services, list: Watchlist, settings: WatchlistSettings): Watchlist {
  const { name = list.name, type = list.type, url, urls: several, refresh_hours, ...options } = settings;
  const before = urlsOf(services, list);
  const hasNewUrls = url !== undefined || several !== undefined;
  const urls = hasNewUrls ? [...(url ? [url] : []), ...(several ?? [])] : before;
  if (hasNewUrls) for (const one of urls) assertReachable(services.config, url ? 'url' : 'urls', one);
  if (refresh_hours && !urls.length) throw invalidField('refresh_hours', 'Needs a url to refresh from.');

  const usual = before.length ? list.refreshHours : DEFAULT_REFRESH_HOURS;
  const refreshHours = urls.length ? (refresh_hours === undefined ? usual : refresh_hours) : null;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return {
    ...list,
    name,
    type,
    urls: urls.length ? services.masterKey.sealJson(urls, list.id) : null,
    readOptions: { ...list.readOptions, ...Object.fromEntries(given) },
    refreshHours,
    nextRefreshAt:
      refreshHours === list.refreshHours ? list.nextRefreshAt : nextRefresh(services, refreshHours),
    lastError: urls.length ? list.lastError : null,
  };
}
