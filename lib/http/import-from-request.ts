import { addWatchlist, replaceWatchlist } from '@/lib/screening/watchlists/import-watchlist';
import type { WatchlistView } from '@/lib/screening/watchlists/present-watchlist';
import { withSpool } from '@/lib/screening/watchlists/spool';
import type { Services } from '@/lib/store/services';
import type { Scope } from '@/lib/workspace/scope';
import { WATCHLISTS } from './endpoints/watchlists';
import { readListForm } from './read-list-form';
import { validate } from './validate';

/** An import from a form with the API's fields. With `id` it replaces that list's contents. */
export function importFromRequest(
  services: Services,
  scope: Scope,
  request: Request,
  id?: string,
): Promise<WatchlistView> {
  return withSpool(services, async (spool) => {
    const form = await readListForm(request, spool);
    if (!id) return addWatchlist(services, scope, validate(WATCHLISTS.createWatchlist.form, form));
    const { file, ...settings } = validate(WATCHLISTS.replaceWatchlist.form, form);
    return replaceWatchlist(services, scope, id, file, settings);
  });
}
