import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { AuditAction, AuditActor } from '@/lib/vocabulary/audit';

import { isSandbox, sequence, time } from './columns';
import { workspaceId } from './workspaces';

/** Only ever added to. It holds no secret, and nothing about a person being verified but ids and references. */
export const auditEntries = pgTable(
  'audit_entries',
  {
    id: text().primaryKey(),
    sequence: sequence(),
    workspaceId: workspaceId(),
    isSandbox: isSandbox(),
    action: text().$type<AuditAction>().notNull(),
    actor: jsonb().$type<AuditActor>().notNull(),
    target: text(),
    details: jsonb().$type<Record<string, unknown>>().notNull(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.workspaceId, table.isSandbox, table.sequence)],
);
