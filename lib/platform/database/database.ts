import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { packagePath } from '../package-path';

/** The whole database, or one transaction in it. */
export type Database = PgDatabase<PgQueryResultHKT>;

/** What the embedded database and a Postgres server both provide. Opening one migrates it. */
export interface Connection {
  db: Database;
  /** Whether this process is the only one that can have the database open. */
  isExclusive: boolean;
  /** Raw SQL, for the job queue. Without `values` the text may hold several statements. */
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  listen(channel: string, onMessage: (payload: string) => void): Promise<void>;
  close(): Promise<void>;
}

export const MIGRATIONS = { migrationsFolder: packagePath('lib/platform/database/migrations') };
