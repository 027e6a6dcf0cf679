import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';

import { isSandbox, sealed, sequence, time } from './columns';
import { workspaceId } from './workspaces';

export const webhooks = pgTable(
  'webhooks',
  {
    id: text().primaryKey(),
    workspaceId: workspaceId(),
    isSandbox: isSandbox(),
    /** Null in the one row whose secret signs what goes to a verification's own `webhook_url`. */
    url: text(),
    /** Null for all. */
    events: text().array(),
    /** Both sealed with the master key. The previous one signs too, until `previousUntil`. */
    secret: sealed().notNull(),
    previousSecret: sealed(),
    previousUntil: time(),
    isEnabled: boolean().notNull().default(true),
    createdAt: time().notNull(),
  },
  (table) => [
    index().on(table.workspaceId),
    uniqueIndex().on(table.workspaceId, table.isSandbox).where(sql`${table.url} is null`),
  ],
);

export interface DeliveryAttempt {
  at: string;
  status_code: number | null;
  error: string | null;
}

export const deliveries = pgTable(
  'deliveries',
  {
    id: text().primaryKey(),
    sequence: sequence(),
    webhookId: text()
      .notNull()
      .references(() => webhooks.id, { onDelete: 'cascade' }),
    verificationId: text(),
    /** Ids and statuses only. What the receiver answers is not kept. */
    payload: jsonb().$type<{ type: string; timestamp: string; data: Record<string, unknown> }>().notNull(),
    status: text().$type<'pending' | 'delivered' | 'failed'>().notNull(),
    /** Since it was queued or last replayed. */
    tries: integer().notNull().default(0),
    attempts: jsonb().$type<DeliveryAttempt[]>().notNull().default([]),
    nextAttemptAt: time(),
    createdAt: time().notNull(),
  },
  (table) => [
    index().on(table.webhookId, table.sequence),
    index().on(table.verificationId),
    index().on(table.createdAt),
    index().on(table.nextAttemptAt).where(sql`${table.nextAttemptAt} is not null`),
  ],
);

export type Webhook = typeof webhooks.$inferSelect;
export type Delivery = typeof deliveries.$inferSelect;
