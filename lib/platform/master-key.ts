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

const fileOf = ({ dataDir }: Config): string => join(dataDir, 'secret.key');

/** `SECRET_KEY`, or else the generated key if there is one. */
export async function readSecret(config: Config): Promise<string | undefined> {
  if (config.secretKey || !existsSync(fileOf(config))) return config.secretKey;
  return (await readFile(fileOf(config), 'utf8')).trim();
}

/** Finds or generates the master key, and refuses one that did not encrypt this database. */
export async function loadMasterKey(config: Config, db: Database): Promise<Cipher> {
  const file = fileOf(config);
  const stored = async (): Promise<string | undefined> => (await db.select().from(installation))[0]?.keyCheck;

  let secret = await readSecret(config);
  if (!secret) {
    if (await stored()) {
      throw new StartupError(`The key to this data is missing: set SECRET_KEY or restore ${file}.`);
    }
    secret = randomBytes(32).toString('base64url');
    await writeDurably(file, `${secret}\n`);
  }
  const cipher = createCipher(secret);
  const keyCheck = cipher.digest('key check');
  await db.insert(installation).values({ keyCheck }).onConflictDoNothing();
  if ((await stored()) !== keyCheck) {
    const source = config.secretKey ? 'SECRET_KEY' : file;
    throw new StartupError(`${source} is not the key that this data was encrypted with.`);
  }
  return cipher;
}
