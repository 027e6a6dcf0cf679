import { readFileSync } from 'node:fs';
import { checkBackup, restoreBackup } from '@/lib/maintenance/restore-backup';
import { openBlobStore } from '@/lib/platform/blobs/open-blob-store';
import { openDatabase } from '@/lib/platform/database/open-database';
import { startJobs } from '@/lib/platform/job-queue';
import { packagePath } from '@/lib/platform/package-path';
import { startSignals } from '@/lib/platform/signals';
import { QUEUES } from '@/lib/store/queues';
import { startInstance } from './instance';

/** An instance on data that a release wrote through its API, and what was `noted` of its answers then. */
export async function startReleased(name, settings) {
  const backup = packagePath(`test/released/${name}.backup`);
  const instance = await startInstance(
    { SECRET_KEY: 'the-key-of-the-released-data', WORKSPACE_NAME: 'Acme', ...settings },
    async (config, log) => {
      const connection = await openDatabase(config, log);
      const jobs = await startJobs(QUEUES, connection, await startSignals(connection), log);
      await restoreBackup(
        { db: connection.db, jobs, blobs: await openBlobStore(config) },
        backup,
        await checkBackup(backup, config.secretKey),
      );
      await jobs.stop();
      await connection.close();
    },
  );
  return { ...instance, noted: JSON.parse(readFileSync(packagePath(`test/released/${name}.json`), 'utf8')) };
}
