import type { SQL } from 'drizzle-orm';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';

/** The whole database, or one transaction in it. */
export type Database = PgDatabase<PgQueryResultHKT>;

/** What the embedded database and a Postgres server both provide. */
export interface Connection {
  db: Database;
  /** Whether this process is the only one that can have the database open. */
  isExclusive: boolean;
  /** Raw SQL, for the job queue. Without `values` the text may hold several statements. */
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  listen(channel: string, onMessage: (payload: string) => void): Promise<void>;
  /** Of instances that start together, one does this at a time. */
  inTurn<Value>(work: () => Promise<Value>): Promise<Value>;
  close(): Promise<void>;
}

/** For SQL that the query builder has no words for. */
export async function rowsOf<Row>(db: Database, query: SQL): Promise<Row[]> {
  return ((await db.execute(query)) as { rows: Row[] }).rows;
}
