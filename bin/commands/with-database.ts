import type { Config } from '@/lib/platform/config';
import type { Connection } from '@/lib/platform/database/database';
import { openDatabase } from '@/lib/platform/database/open-database';
import { createLog, type Log } from '@/lib/platform/log';
import { asOutage } from '@/lib/platform/outage';
import { StartupError } from '@/lib/platform/startup-error';

/** For a command that works on the stored data with no server. */
export async function withDatabase<Value>(
  config: Config,
  work: (connection: Connection, log: Log) => Promise<Value>,
): Promise<Value> {
  const log = createLog(config.logLevel, process.stderr);
  const connection = await openDatabase(config, log);
  try {
    return await work(connection, log);
  } catch (error) {
    const outage = asOutage(error);
    throw outage ? new StartupError(outage.message) : error;
  } finally {
    await connection.close();
  }
}
