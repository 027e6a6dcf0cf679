import { watchlistRoute } from '@/lib/http/routes';
import { deleteWatchlist, updateWatchlist } from '@/lib/screening/watchlists/manage-watchlists';
import { presentWatchlist } from '@/lib/screening/watchlists/present-watchlist';

export const GET = watchlistRoute('getWatchlist', async ({ services, list }) =>
  presentWatchlist(services, list),
);

export const PATCH = watchlistRoute('updateWatchlist', ({ services, key, list, input }) =>
  updateWatchlist(services, key, list.id, input),
);

export const DELETE = watchlistRoute('deleteWatchlist', ({ services, key, list }) =>
  deleteWatchlist(services, key, list.id),
);
