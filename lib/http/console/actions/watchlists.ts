import { z } from 'zod';
import { addWatchlist } from '@/lib/screening/watchlists/import-watchlist';
import { deleteWatchlist, requestRefresh } from '@/lib/screening/watchlists/manage-watchlists';
import { withSpool } from '@/lib/screening/watchlists/spool';
import { ENDPOINTS } from '../../endpoints';
import { readListForm } from '../../read-list-form';
import { validate } from '../../validate';
import { type Action, action, id } from './action';

const importWatchlist: Action = {
  role: 'owner',
  perform: ({ services, scope }, request) =>
    withSpool(services, async (spool) => {
      const { name, entries } = await addWatchlist(
        services,
        scope,
        validate(ENDPOINTS.createWatchlist.form, await readListForm(request, spool)),
      );
      return { notice: `“${name}” now lists ${entries.toLocaleString('en')} people. Its report is above.` };
    }),
};

export const WATCHLIST_ACTIONS = {
  importWatchlist,
  followWatchlist: action('owner', ENDPOINTS.createWatchlist.body, async ({ services, scope }, input) => {
    await addWatchlist(services, scope, input);
    return {};
  }),
  refreshWatchlist: action('owner', z.object({ id }), async ({ services, scope }, input) => {
    await requestRefresh(services, scope, input.id);
    return {};
  }),
  deleteWatchlist: action('owner', z.object({ id }), async ({ services, scope }, input) => {
    await deleteWatchlist(services, scope, input.id);
    return {};
  }),
};
