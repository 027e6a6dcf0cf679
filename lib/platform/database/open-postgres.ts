import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import type { Log } from '../log';
import { StartupError } from '../startup-error';
import { type Connection, MIGRATIONS } from './database';

const RECONNECT_MS = 1000;

async function migrateOnce(options: pg.ClientConfig): Promise<void> {
  const client = new pg.Client(options);
  await client.connect().catch((error: NodeJS.ErrnoException) => {
    throw new StartupError(`Cannot connect to DATABASE_URL: ${error.message || error.code}.`);
  });
  try {
    // Held until the connection ends: of instances that start together, one migrates and the rest wait.
    await client.query(`select pg_advisory_lock(hashtext('selfproof migrations'))`);
    await migrate(drizzle(client), MIGRATIONS);
  } finally {
    await client.end();
  }
}

export async function openPostgres(connectionString: string, log: Log): Promise<Connection> {
  const options = { connectionString, connectionTimeoutMillis: 10_000 };
  await migrateOnce(options);

  const onLost = (error: unknown): void => log.warn({ error }, 'database connection lost');
  const pool = new pg.Pool(options).on('error', onLost).on('connect', (client) => client.on('error', onLost));
  const listeners = new Set<pg.Client>();
  let closed = false;

  async function listen(channel: string, onMessage: (payload: string) => void): Promise<void> {
    if (closed) return;
    const client = new pg.Client(options).on('error', onLost);
    listeners.add(client);
    client.on('notification', ({ payload }) => onMessage(payload ?? ''));
    client.once('end', () => {
      listeners.delete(client);
      setTimeout(() => listen(channel, onMessage).catch(onLost), RECONNECT_MS).unref();
    });
    await client.connect();
    await client.query(`listen ${client.escapeIdentifier(channel)}`);
  }

  return {
    db: drizzle(pool, { casing: 'snake_case' }),
    isExclusive: false,
    executeSql: (text, values) => pool.query(text, values),
    listen,
    async close() {
      closed = true;
      await Promise.all([pool.end(), ...[...listeners].map((client) => client.end())]);
    },
  };
}
