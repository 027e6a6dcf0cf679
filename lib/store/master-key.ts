import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Cipher, createCipher } from '@/lib/platform/cipher';
import type { Config } from '@/lib/platform/config';
import type { Database } from '@/lib/platform/database/database';
import { StartupError } from '@/lib/platform/startup-error';
import { writeDurably } from '@/lib/platform/write-durably';
import { installation } from './schema';

export const DIGEST_KEY = 'digest key';

/** Tells whether a key is the right one, and nothing about it. */
export const keyCheckOf = (cipher: Cipher): string => cipher.sign('key check');

export const keyFileOf = ({ dataDir }: Config): string => join(dataDir, 'secret.key');

/** `SECRET_KEY`, or else the generated key if there is one. */
export async function readSecret(config: Config): Promise<string | undefined> {
  if (config.secretKey || !existsSync(keyFileOf(config))) return config.secretKey;
  return (await readFile(keyFileOf(config), 'utf8')).trim();
}

/** Finds or generates the master key, and refuses one that did not encrypt this database. */
export async function loadMasterKey(config: Config, db: Database): Promise<Cipher> {
  const file = keyFileOf(config);
  const stored = async () => (await db.select().from(installation))[0];

  let secret = await readSecret(config);
  if (!secret) {
    if (await stored()) {
      throw new StartupError(`The key to this data is missing: set SECRET_KEY or restore ${file}.`);
    }
    secret = randomBytes(32).toString('base64url');
    await writeDurably(file, `${secret}\n`);
  }
  const cipher = createCipher(secret);
  const keyCheck = keyCheckOf(cipher);
  await db.insert(installation).values({ keyCheck }).onConflictDoNothing();
  const row = await stored();
  if (row?.keyCheck !== keyCheck) {
    const source = config.secretKey ? 'SECRET_KEY' : file;
    throw new StartupError(
      `${source} is not the key that this data was encrypted with. Start with that key: the data is unharmed.`,
    );
  }
  return row.digestKey ? createCipher(secret, cipher.open(row.digestKey, DIGEST_KEY)) : cipher;
}
