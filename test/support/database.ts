import { randomBytes } from 'node:crypto';
import pg from 'pg';

export const POSTGRES_URL = process.env.TEST_DATABASE_URL;

async function onPostgres(statement) {
  const client = new pg.Client(POSTGRES_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** With TEST_DATABASE_URL set, an empty database on that server. Otherwise the settings leave it embedded. */
export async function createDatabase() {
  if (!POSTGRES_URL) return { settings: {}, drop() {} };
  const name = `selfproof_test_${randomBytes(6).toString('hex')}`;
  await onPostgres(`create database ${name}`);
  const url = Object.assign(new URL(POSTGRES_URL), { pathname: name });
  return {
    settings: { DATABASE_URL: url.href, SECRET_KEY: randomBytes(24).toString('hex') },
    drop: () => onPostgres(`drop database ${name} with (force)`),
  };
}
