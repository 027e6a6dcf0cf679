import { index, integer, pgTable, text } from 'drizzle-orm/pg-core';

import { sealed, time } from './columns';

export const idempotencyKeys = pgTable(
  'idempotency_keys',
  {
    /** A keyed digest of the workspace, the mode and the header. */
    id: text().primaryKey(),
    /** A keyed digest of the call. */
    request: text().notNull(),
    /** Null until the first call has finished. Sealed by its verification if it has one, else by the master key. */
    answer: sealed(),
    verificationId: text(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.createdAt), index().on(table.verificationId)],
);

export const rateCounters = pgTable('rate_counters', {
  /** A keyed digest, since what is counted may be an address. */
  id: text().primaryKey(),
  count: integer().notNull(),
  resetsAt: time().notNull(),
});
