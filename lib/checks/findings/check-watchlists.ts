import { flagsWhere } from '../flags';
import type { Check } from './finding';

type Kind = 'sanctions' | 'pep';

export type WatchlistSearches = Partial<Record<Kind, { lists: number; hits: number }>>;

export const checkWatchlists =
  (kind: Kind): Check =>
  (_photos, { watchlists }) => {
    const search = watchlists?.[kind];
    return search ? { flags: flagsWhere({ [`${kind}_match`]: search.hits > 0 }), breakdown: search } : null;
  };
