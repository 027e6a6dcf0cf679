import { getTableName, is, sql, Table } from 'drizzle-orm';
import { type Database, rowsOf } from '@/lib/platform/database/database';
import * as schema from '@/lib/store/schema';

/** The first is rebuilt by its trigger, and the second is about the old store. */
const LEFT_OUT: string[] = [schema.verificationCounts, schema.looseBlobs].map((table) => getTableName(table));

/** Our tables that the database has, each after those that it refers to. */
export async function listTables(db: Database): Promise<string[]> {
  const ours: string[] = Object.values(schema).flatMap((value) =>
    is(value, Table) ? getTableName(value) : [],
  );
  const tables = await rowsOf<{ name: string; parents: string[] }>(
    db,
    sql`select relname::text as name,
          array(select parent.relname::text from pg_constraint join pg_class parent on parent.oid = confrelid where conrelid = own.oid) as parents
        from pg_class own where relkind = 'r' and pg_table_is_visible(oid) order by relname`,
  );
  const ordered = new Set<string>();
  function add(name: string): void {
    for (const parent of tables.find((table) => table.name === name)?.parents ?? [])
      if (parent !== name) add(parent);
    ordered.add(name);
  }
  for (const { name } of tables) if (ours.includes(name) && !LEFT_OUT.includes(name)) add(name);
  return [...ordered];
}
