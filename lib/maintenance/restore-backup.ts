import { sql } from 'drizzle-orm';
import type { BlobStore } from '@/lib/platform/blobs/blob-store';
import { createCipher } from '@/lib/platform/cipher';
import { type Database, rowsOf } from '@/lib/platform/database/database';
import { StartupError } from '@/lib/platform/startup-error';
import { keyCheckOf } from '@/lib/store/master-key';
import { listMigrations, migrate, schemaVersion } from '@/lib/store/migrate';
import type { Jobs, Payloads } from '@/lib/store/queues';
import { verifications } from '@/lib/store/schema';
import { FORMAT, type Header, readEntries, type Totals } from './backup-file';

interface Target {
  db: Database;
  blobs: BlobStore;
  jobs: Jobs;
}

/** Reads the whole file, so that a damaged one, or a wrong key, is refused before anything is written. */
export async function checkBackup(path: string, secret: string | undefined): Promise<Header> {
  let header: Header | undefined;
  for await (const { kind, content } of readEntries(path)) {
    if (kind !== FORMAT) continue;
    header = JSON.parse(content) as Header;
    if (header.schemaVersion > listMigrations().length)
      throw new StartupError(`${path} is from a later release. Upgrade Selfproof first.`);
    if (!secret || keyCheckOf(createCipher(secret)) !== header.keyCheck)
      throw new StartupError(
        `${path} ${secret ? 'was made with another key' : 'needs the key that it was made with'}. Set SECRET_KEY to the old installation’s, or to the text in its DATA_DIR/secret.key.`,
      );
  }
  return header as Header;
}

/** Numbering goes on from the highest that was loaded. */
async function advanceSequences(tx: Database): Promise<void> {
  const columns = await rowsOf<{ table_name: string; column_name: string }>(
    tx,
    sql`select table_name, column_name from information_schema.columns where is_identity = 'YES' and table_schema = current_schema()`,
  );
  for (const { table_name, column_name } of columns)
    await tx.execute(
      sql`select setval(pg_get_serial_sequence(${table_name}, ${column_name}), max(${sql.identifier(column_name)})) from ${sql.identifier(table_name)}`,
    );
}

/** Into an empty database, in one transaction: first in the backup's own schema, then migrated to today's. */
export function restoreBackup({ db, blobs, jobs }: Target, path: string, header: Header): Promise<Totals> {
  return db.transaction(async (tx) => {
    if (await schemaVersion(tx))
      throw new StartupError(
        'This database is in use, and a restore never overwrites. Give an empty DATA_DIR or database.',
      );
    await migrate(tx, header.schemaVersion);
    let photos = 0;
    for await (const { kind, name, content } of readEntries(path)) {
      const table = sql.identifier(name);
      if (kind === 'rows')
        await tx.execute(
          sql`insert into ${table} overriding system value select * from json_populate_recordset(null::${table}, ${content}::text::json)`,
        );
      if (kind === 'job') await jobs.enqueue(tx, name as keyof Payloads, JSON.parse(content));
      if (kind !== 'blob') continue;
      if (!/^\w+$/.test(name)) throw new StartupError(`${path} is damaged.`);
      await blobs.put(name, Buffer.from(content, 'base64'));
      photos++;
    }
    await advanceSequences(tx);
    await migrate(tx);
    return { photos, verifications: await tx.$count(verifications) };
  });
}
