import { parseArgs } from 'node:util';
import { checkBackup, restoreBackup } from '@/lib/maintenance/restore-backup';
import { openBlobStore } from '@/lib/platform/blobs/open-blob-store';
import { readConfig } from '@/lib/platform/config';
import { startJobs } from '@/lib/platform/job-queue';
import { startSignals } from '@/lib/platform/signals';
import { StartupError } from '@/lib/platform/startup-error';
import { readSecret } from '@/lib/store/master-key';
import { QUEUES } from '@/lib/store/queues';
import { withDatabase } from './with-database';

/** `selfproof restore`: into whichever database and store the settings name. */
export async function restore(args: string[]): Promise<number> {
  const [file, other] = parseArgs({ args, allowPositionals: true }).positionals;
  if (!file || other) throw new StartupError('Usage: selfproof restore FILE');
  const config = readConfig(process.env);
  const header = await checkBackup(file, await readSecret(config));
  const blobs = await openBlobStore(config);

  const { verifications, photos } = await withDatabase(config, (connection, log) =>
    connection.inTurn(async () => {
      const jobs = await startJobs(QUEUES, connection, await startSignals(connection), log);
      return restoreBackup({ db: connection.db, blobs, jobs }, file, header).finally(jobs.stop);
    }),
  );
  console.log(`Restored ${verifications} verifications and ${photos} photos, as of ${header.createdAt}.`);
  return 0;
}
