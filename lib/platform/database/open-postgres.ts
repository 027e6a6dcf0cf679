import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import type { Log } from '../log';
import { StartupError } from '../startup-error';
import type { Connection, Database } from './database';

const RECONNECT_MS = 1000;
const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/;
const TRUST_ADVICE =
  " If a private authority signed the server's certificate, add sslrootcert=/path/to/its-ca.pem to the URL's query.";

/** Drizzle keeps a connection for ever if its BEGIN fails, so after a few restarts of Postgres the pool would be empty. */
function databaseOn(pool: pg.Pool): Database {
  const options = { casing: 'snake_case' } as const;
  const handles = new WeakMap<pg.PoolClient, Database>();
  const db: Database = drizzle(pool, options);
  db.transaction = async (work, config) => {
    const client = await pool.connect();
    try {
      const handle = handles.get(client) ?? drizzle(client, options);
      handles.set(client, handle);
      return await handle.transaction(work, config);
    } finally {
      client.release();
    }
  };
  return db;
}

export async function openPostgres(connectionString: string, log: Log): Promise<Connection> {
  const options = { connectionString, connectionTimeoutMillis: 10_000, keepAlive: true };
  const onLost = (error: unknown): void => log.warn({ error }, 'database connection lost');
  const pool = new pg.Pool(options).on('error', onLost).on('connect', (client) => client.on('error', onLost));
  await pool.query('select 1').catch((error: NodeJS.ErrnoException) => {
    throw new StartupError(
      `Cannot connect to DATABASE_URL: ${error.message || error.code}.${UNTRUSTED.test(error.code ?? '') ? TRUST_ADVICE : ''}`,
    );
  });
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
    db: databaseOn(pool),
    isExclusive: false,
    executeSql: (text, values) => pool.query(text, values),
    listen,
    async inTurn(work) {
      const client = await pool.connect();
      try {
        await client.query(`select pg_advisory_lock(hashtext('selfproof migrations'))`);
        return await work();
      } finally {
        // Ending the connection is what frees the lock.
        client.release(true);
      }
    },
    async close() {
      closed = true;
      await Promise.all([pool.end(), ...[...listeners].map((client) => client.end())]);
    },
  };
}
