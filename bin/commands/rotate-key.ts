import { parseArgs } from 'node:util';
import { sql } from 'drizzle-orm';
import { rotateKey } from '@/lib/maintenance/rotate-key';
import { readConfig } from '@/lib/platform/config';
import { type Connection, rowsOf } from '@/lib/platform/database/database';
import { StartupError } from '@/lib/platform/startup-error';
import { writeDurably } from '@/lib/platform/write-durably';
import { keyFileOf, loadMasterKey } from '@/lib/store/master-key';
import { migrate, schemaVersion } from '@/lib/store/migrate';
import { withDatabase } from './with-database';

/** An instance that kept running would seal new data with the old key. Each one holds a listening connection. */
async function assertAlone({ db, isExclusive }: Connection): Promise<void> {
  const others = isExclusive
    ? []
    : await rowsOf(
        db,
        sql`select pid from pg_stat_activity where datname = current_database() and query like 'listen "selfproof"%'`,
      );
  if (others.length) throw new StartupError(`Stop every instance first: ${others.length} still running.`);
}

/** `selfproof rotate-key`: from the present master key to `NEW_SECRET_KEY`. */
export async function rotate(args: string[]): Promise<number> {
  parseArgs({ args });
  const config = readConfig(process.env);
  const next = process.env.NEW_SECRET_KEY?.trim() ?? '';
  if (next.length < 24)
    throw new StartupError(
      'Set NEW_SECRET_KEY to 24 characters or more: `openssl rand -base64 32` makes one.',
    );

  await withDatabase(config, (connection) =>
    connection.inTurn(async () => {
      const { db } = connection;
      if (!(await schemaVersion(db)))
        throw new StartupError('This database is empty: check DATA_DIR and DATABASE_URL.');
      await assertAlone(connection);
      await migrate(db);
      await rotateKey(db, await loadMasterKey(config, db), next);
    }),
  );
  if (!config.secretKey) await writeDurably(keyFileOf(config), `${next}\n`);
  console.log(
    config.secretKey
      ? 'Done. Set SECRET_KEY to the new key, and start again.'
      : `Done. ${keyFileOf(config)} holds the new key.`,
  );
  console.log('Earlier backups still need the old key.');
  return 0;
}
