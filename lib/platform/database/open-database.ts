import { mkdir } from 'node:fs/promises';
import type { Config } from '../config';
import { assertRoom } from '../free-space';
import type { Log } from '../log';
import { StartupError } from '../startup-error';
import type { Connection } from './database';

/** Does not migrate. Each driver is loaded only when used, as the embedded one is large. */
export async function openDatabase({ dataDir, databaseUrl, s3 }: Config, log: Log): Promise<Connection> {
  if (!databaseUrl || !s3) {
    await mkdir(dataDir, { recursive: true, mode: 0o700 }).catch((error: NodeJS.ErrnoException) => {
      throw new StartupError(`Cannot create the data folder ${dataDir} (${error.code}): set DATA_DIR.`);
    });
  }
  if (databaseUrl) return (await import('./open-postgres')).openPostgres(databaseUrl, log);
  await assertRoom(dataDir, 'database').catch(({ message }: Error) => {
    throw new StartupError(`The disk is full. ${message} Free some space: the data is unharmed.`);
  });
  return (await import('./embedded/open-embedded')).openEmbedded(dataDir);
}
