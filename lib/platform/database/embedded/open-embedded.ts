import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { lockFolder } from '../../lock-folder';
import type { Connection } from '../database';
import { takeTurns } from './take-turns';

/** Its cache counts as this process's memory, and its log is of no use once written. */
const LIMITS = ['-c', 'shared_buffers=32MB', '-c', 'max_wal_size=128MB'];

/** Made aside and then moved, so that an interrupted first start leaves no half-made database. */
async function createDatabase(folder: string): Promise<void> {
  const partial = `${folder}.partial`;
  await rm(partial, { recursive: true, force: true });
  await (await PGlite.create(partial)).close();
  await rename(partial, folder);
}

export async function openEmbedded(dataDir: string): Promise<Connection> {
  const unlock = await lockFolder(dataDir);
  const folder = join(dataDir, 'database');
  if (!existsSync(folder)) await createDatabase(folder);
  const client = await PGlite.create(folder, { startParams: [...PGlite.defaultStartParams, ...LIMITS] });
  const inTurn = takeTurns();
  const query: PGlite['query'] = (...args) => inTurn('query', () => client.query(...args));
  const transaction: PGlite['transaction'] = (work) => inTurn('transaction', () => client.transaction(work));

  return {
    // These two are all that Drizzle calls.
    db: drizzle({ client: { query, transaction } as unknown as PGlite, casing: 'snake_case' }),
    isExclusive: true,
    async executeSql(text, values) {
      if (values?.length) return query(text, values);
      // A script that failed between its own BEGIN and COMMIT would block the only connection.
      const results = await inTurn('transaction', () => client.transaction((tx) => tx.exec(text)));
      return results.at(-1) ?? { rows: [] };
    },
    async listen(channel, onMessage) {
      await inTurn('query', () => client.listen(channel, onMessage));
    },
    inTurn: (work) => work(),
    async close() {
      await inTurn('transaction', () => client.close());
      await unlock();
    },
  };
}
