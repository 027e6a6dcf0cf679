import { sql } from 'drizzle-orm';
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';
import { type Database, rowsOf } from '@/lib/platform/database/database';
import { packagePath } from '@/lib/platform/package-path';

export function listMigrations(): MigrationMeta[] {
  return readMigrationFiles({ migrationsFolder: packagePath('lib/store/migrations') });
}

/** How many migrations the database has had. */
export async function schemaVersion(db: Database): Promise<number> {
  const [journal] = await rowsOf<{ name: string | null }>(
    db,
    sql`select to_regclass('drizzle.__drizzle_migrations')::text as name`,
  );
  if (!journal?.name) return 0;
  return (await rowsOf(db, sql`select id from drizzle.__drizzle_migrations`)).length;
}

/** Keeps Drizzle's own journal. Unlike its migrator, this can stop at `version`, which an old backup is loaded into. */
export function migrate(db: Database, version = Infinity): Promise<void> {
  return db.transaction(async (tx) => {
    const pending = listMigrations().slice(await schemaVersion(tx), version);
    if (!pending.length) return;
    await tx.execute(sql`create schema if not exists drizzle`);
    await tx.execute(
      sql`create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`,
    );
    for (const { sql: statements, hash, folderMillis } of pending) {
      for (const statement of statements) await tx.execute(sql.raw(statement));
      await tx.execute(
        sql`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`,
      );
    }
  });
}
