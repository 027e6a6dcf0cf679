import { integratorRoute } from '@/lib/http/routes';
import { searchWatchlists } from '@/lib/screening/watchlists/search-watchlists';

export const POST = integratorRoute('searchWatchlists', ({ services, key, input }) =>
  searchWatchlists(services, key, input),
);
