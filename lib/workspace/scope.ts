import { and, eq, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';

/** What a key can see: one workspace's live data, or its test data. */
export interface Scope {
  workspaceId: string;
  isSandbox: boolean;
}

export function within(table: Record<keyof Scope, PgColumn>, scope: Scope): SQL | undefined {
  return and(eq(table.workspaceId, scope.workspaceId), eq(table.isSandbox, scope.isSandbox));
}

/** Just the scope of a key, a verification or anything else that has one. */
export function scopeOf({ workspaceId, isSandbox }: Scope): Scope {
  return { workspaceId, isSandbox };
}
