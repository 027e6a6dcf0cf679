import { watchlistRoute } from '@/lib/http/routes';
import { replaceWatchlist } from '@/lib/screening/watchlists/import-watchlist';

export const POST = watchlistRoute(
  'replaceWatchlist',
  ({ services, key, list, input: { file, ...settings } }) =>
    replaceWatchlist(services, key, list.id, file, settings),
);
