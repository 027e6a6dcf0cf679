import { watchlistRoute } from '@/lib/http/routes';
import { requestRefresh } from '@/lib/screening/watchlists/manage-watchlists';

export const POST = watchlistRoute('refreshWatchlist', ({ services, key, list }) =>
  requestRefresh(services, key, list.id),
);
