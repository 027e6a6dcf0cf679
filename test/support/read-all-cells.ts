import { sql } from 'drizzle-orm';

/** Every value in the database, the job queue's tables included. `bytes` is set for a binary one. */
export async function readAllCells({ db }) {
  const tables = await db.execute(
    sql`select schemaname || '.' || tablename as name from pg_tables where schemaname in ('public', 'pgboss')`,
  );
  const cells = [];
  for (const { name } of tables.rows) {
    for (const row of (await db.execute(sql.raw(`select * from ${name}`))).rows) {
      for (const [column, value] of Object.entries(row)) {
        const bytes = value instanceof Uint8Array ? Buffer.from(value) : null;
        cells.push({
          place: `${name}.${column}`,
          row,
          bytes,
          text: bytes?.toString('latin1') ?? JSON.stringify(value),
        });
      }
    }
  }
  return cells;
}
