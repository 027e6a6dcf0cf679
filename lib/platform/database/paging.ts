import { desc, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Database } from './database';

export interface Paging {
  limit: number;
  offset: number;
}

export interface Page<Item> {
  data: Item[];
  pagination: Paging & { total: number };
}

/** Newest first, by the column `order`. A `total` that is known spares the count. */
export async function readPage<Table extends PgTable & { id: PgColumn }, Item>(
  db: Database,
  table: Table,
  which: SQL | undefined,
  order: PgColumn,
  { limit, offset, total }: Paging & { total?: number },
  present: (row: Table['$inferSelect']) => Item | Promise<Item>,
): Promise<Page<Item>> {
  const rows = await db
    .select()
    .from(table as PgTable)
    .where(which)
    .orderBy(desc(order), table.id)
    .limit(limit)
    .offset(offset);
  const data: Item[] = [];
  for (const row of rows) data.push(await present(row));
  return { data, pagination: { total: total ?? (await db.$count(table, which)), limit, offset } };
}
