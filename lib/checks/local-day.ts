import type { Identity } from '@/lib/documents/identity';
import { localDays } from '@/lib/documents/local-days';
import type { Case } from './decision';

type Moment = Pick<Case, 'today' | 'now'>;

const daysIn = ({ country }: Identity, { now }: Moment): string[] =>
  country && now ? localDays(country, now) : [];

/** Not while it is still the last day in UTC, or anywhere in the issuing country. */
export function isExpired(identity: Identity, moment: Moment): boolean {
  const { validUntil } = identity;
  return validUntil !== null && [moment.today, ...daysIn(identity, moment)].every((day) => validUntil < day);
}

/** A birthday begins when it does anywhere in the issuing country. */
export const dayForAge = (identity: Identity, moment: Moment): string =>
  daysIn(identity, moment).at(-1) ?? moment.today;
