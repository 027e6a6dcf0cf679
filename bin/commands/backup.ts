import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeBackup } from '@/lib/maintenance/write-backup';
import { openBlobStore } from '@/lib/platform/blobs/open-blob-store';
import { readConfig } from '@/lib/platform/config';
import { StartupError } from '@/lib/platform/startup-error';
import { withDatabase } from './with-database';

/** A folder, or nothing, gets a name with the time in it. */
function chooseFile(given = '.'): string {
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder
    ? join(given, `selfproof-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.backup`)
    : given;
  try {
    accessSync(dirname(file), constants.W_OK);
  } catch {
    throw new StartupError(`Cannot write to the folder ${dirname(file)}.`);
  }
  return file;
}

/** `selfproof backup`: everything but the master key, in one file. */
export async function backup(args: string[]): Promise<number> {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  if (positionals.length > 1) throw new StartupError('Usage: selfproof backup [FILE]');
  const [config, file] = [readConfig(process.env), chooseFile(positionals[0])];
  if (!config.databaseUrl && !existsSync(join(config.dataDir, 'database')))
    throw new StartupError(`There is no database in ${config.dataDir}: set DATA_DIR or DATABASE_URL.`);

  const { verifications, photos, lost } = await withDatabase(config, async (connection) =>
    writeBackup({ connection, blobs: await openBlobStore(config) }, file),
  );
  console.log(`Wrote ${verifications} verifications and ${photos} photos to ${file}.`);
  console.log(
    `It opens only with the master key, which is not in it: keep ${config.secretKey ? 'SECRET_KEY' : join(config.dataDir, 'secret.key')} too.`,
  );
  if (lost.length)
    console.error(
      `${lost.length} photos are not in the store, such as ${lost[0]}. Check DATA_DIR and S3_BUCKET.`,
    );
  return lost.length ? 1 : 0;
}
