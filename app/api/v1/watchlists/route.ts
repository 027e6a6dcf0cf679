import { integratorRoute } from '@/lib/http/routes';
import { addWatchlist } from '@/lib/screening/watchlists/import-watchlist';
import { listWatchlists } from '@/lib/screening/watchlists/manage-watchlists';

export const GET = integratorRoute('listWatchlists', ({ services, key, input }) =>
  listWatchlists(services, key, input),
);

export const POST = integratorRoute('createWatchlist', ({ services, key, input }) =>
  addWatchlist(services, key, input),
);
