import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { eq, type SQL, sql } from 'drizzle-orm';
import type { BlobStore } from '@/lib/platform/blobs/blob-store';
import { type Connection, type Database, rowsOf } from '@/lib/platform/database/database';
import { StartupError } from '@/lib/platform/startup-error';
import { partialOf } from '@/lib/platform/write-durably';
import { schemaVersion } from '@/lib/store/migrate';
import { installation, media } from '@/lib/store/schema';
import { type Entry, FORMAT, type Header, type Totals, toLine } from './backup-file';
import { listTables } from './list-tables';

const BATCH = 100;

export interface Written extends Totals {
  /** Photos that have a row and are not in the store. */
  lost: string[];
}

interface Source {
  connection: Connection;
  blobs: BlobStore;
}

async function* batchesOf<Row>(tx: Database, query: SQL): AsyncGenerator<Row[]> {
  await tx.execute(sql`declare batches no scroll cursor for ${query}`);
  for (;;) {
    const rows = await rowsOf<Row>(tx, sql.raw(`fetch ${BATCH} from batches`));
    if (!rows.length) break;
    yield rows;
  }
  await tx.execute(sql`close batches`);
}

/** Gives the rows whose photos it has written. One erased since the snapshot was taken is left out. */
async function* withPhotos(
  rows: string[],
  { connection, blobs }: Source,
  written: Written,
): AsyncGenerator<Entry, string[]> {
  const ids = rows.map((row) => (JSON.parse(row) as { id: string }).id);
  const found = await Promise.all(ids.map((id) => blobs.get(id)));
  const erased: string[] = [];
  for (const [place, id] of ids.entries()) {
    const bytes = found[place];
    if (bytes) yield { kind: 'blob', name: id, content: Buffer.from(bytes).toString('base64') };
    else if (connection.isExclusive || (await connection.db.$count(media, eq(media.id, id))))
      written.lost.push(id);
    else erased.push(id);
  }
  written.photos += found.filter(Boolean).length;
  return rows.filter((_, place) => !erased.includes(ids[place] ?? ''));
}

async function* entriesOf(tx: Database, source: Source, written: Written): AsyncGenerator<Entry> {
  const [row] = await tx.select({ keyCheck: installation.keyCheck }).from(installation);
  const header: Header = {
    schemaVersion: await schemaVersion(tx),
    keyCheck: row?.keyCheck ?? '',
    createdAt: new Date().toISOString(),
  };
  yield { kind: FORMAT, name: 'header', content: JSON.stringify(header) };

  for (const name of await listTables(tx)) {
    for await (const batch of batchesOf<{ row: string }>(
      tx,
      sql`select row_to_json(stored)::text as row from ${sql.identifier(name)} stored`,
    )) {
      let rows = batch.map(({ row }) => row);
      if (name === 'media') rows = yield* withPhotos(rows, source, written);
      if (name === 'verifications') written.verifications += rows.length;
      yield { kind: 'rows', name, content: `[${rows.join()}]` };
    }
  }
  const unfinished = sql`select name, data::text from pgboss.job where state < 'completed' and name not like '\\_\\_%' and name <> 'sweep'`;
  for await (const jobs of batchesOf<{ name: string; data: string }>(tx, unfinished))
    yield* jobs.map(({ name, data }): Entry => ({ kind: 'job', name, content: data }));
  yield { kind: 'end', name: 'of', content: 'backup' };
}

/** One consistent moment of the database, with its photos and unfinished jobs. The file appears whole or not at all. */
export async function writeBackup(source: Source, path: string): Promise<Written> {
  const { db } = source.connection;
  if (!(await schemaVersion(db)))
    throw new StartupError('This database is empty: check DATA_DIR and DATABASE_URL.');
  const written: Written = { verifications: 0, photos: 0, lost: [] };
  async function* linesOf(tx: Database): AsyncGenerator<string> {
    for await (const entry of entriesOf(tx, source, written)) yield toLine(entry);
  }
  try {
    // Most of it is encrypted, and harder squeezing would gain nothing.
    await db.transaction(
      (tx) =>
        pipeline(
          linesOf(tx),
          createGzip({ level: 1 }),
          createWriteStream(partialOf(path), { mode: 0o600, flush: true }),
        ),
      { isolationLevel: 'repeatable read', accessMode: 'read only' },
    );
    await rename(partialOf(path), path);
  } finally {
    await rm(partialOf(path), { force: true });
  }
  return written;
}
