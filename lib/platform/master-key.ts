import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Cipher, createCipher } from './cipher';
import type { Config } from './config';
import type { Database } from './database/database';
import { installation } from './database/schema';
import { StartupError } from './startup-error';
import { writeDurably } from './write-durably';

/** Finds or generates the master key, and refuses one that did not encrypt this database. */
export async function loadMasterKey(config: Config, db: Database): Promise<Cipher> {
  const file = join(config.dataDir, 'secret.key');
  const stored = async (): Promise<string | undefined> => (await db.select().from(installation))[0]?.keyCheck;

  if (!config.secretKey && !existsSync(file)) {
    if (await stored()) {
      throw new StartupError(`The key to this data is missing: set SECRET_KEY or restore ${file}.`);
    }
    await writeDurably(file, `${randomBytes(32).toString('base64url')}\n`);
  }
  const cipher = createCipher(config.secretKey ?? (await readFile(file, 'utf8')).trim());
  const keyCheck = cipher.digest('key check');
  await db.insert(installation).values({ keyCheck }).onConflictDoNothing();
  if ((await stored()) !== keyCheck) {
    const source = config.secretKey ? 'SECRET_KEY' : file;
    throw new StartupError(`${source} is not the key that this data was encrypted with.`);
  }
  return cipher;
}
