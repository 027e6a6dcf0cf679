import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { diskBlobStore } from './blob-store';
import { openEmbedded } from './database/open-embedded';
import { openPostgres } from './database/open-postgres';
import { startJobs } from './jobs';
import { loadMasterKey } from './master-key';
import type { Services } from './services';
import { startSignals } from './signals';
import { StartupError } from './startup-error';

type Given = Pick<Services, 'config' | 'clock' | 'log' | 'vision'>;

export async function openServices(given: Given): Promise<{ services: Services; close(): Promise<void> }> {
  const { config, log } = given;
  await mkdir(config.dataDir, { recursive: true, mode: 0o700 }).catch((error: NodeJS.ErrnoException) => {
    throw new StartupError(`Cannot create the data folder ${config.dataDir} (${error.code}): set DATA_DIR.`);
  });
  const connection = config.databaseUrl
    ? await openPostgres(config.databaseUrl, log)
    : await openEmbedded(config.dataDir);
  try {
    const { db } = connection;
    const masterKey = await loadMasterKey(config, db);
    const signals = await startSignals(connection);
    const jobs = await startJobs(connection, signals, log);
    const blobs = diskBlobStore(join(config.dataDir, 'media'));
    return {
      services: {
        ...given,
        db,
        masterKey,
        signals,
        jobs,
        blobs,
        faceLists: new Map(),
        watchlists: new Map(),
      },
      async close() {
        await jobs.stop();
        await connection.close();
      },
    };
  } catch (error) {
    await connection.close();
    throw error;
  }
}
