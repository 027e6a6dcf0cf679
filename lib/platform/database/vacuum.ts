import { sql } from 'drizzle-orm';
import { type Database, rowsOf } from './database';

/**
 * The embedded database has no autovacuum. Without this the job queue and the counters would slow down
 * with every dead row, and the planner would know no table's size. The thresholds are near autovacuum's.
 */
export async function vacuumWhatNeedsIt(db: Database): Promise<void> {
  const due = await rowsOf<{ name: string }>(
    db,
    sql`select relid::regclass::text as name from pg_stat_user_tables join pg_class on oid = relid
        where relkind = 'r' and (n_dead_tup > 50 + 0.2 * reltuples or n_mod_since_analyze > 500 + 0.2 * reltuples)`,
  );
  for (const { name } of due) {
    await db.execute(sql.raw(`vacuum (analyze) ${name}`));
    // It answers without yielding, and requests must get their turn.
    await new Promise(setImmediate);
  }
}
