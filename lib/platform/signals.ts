import { EventEmitter } from 'node:events';
import { sql } from 'drizzle-orm';
import type { Connection, Database } from './database/database';

const CHANNEL = 'selfproof';

/** Says "look again" to every instance. A signal can be lost, so listeners also poll. */
export interface Signals {
  /** Sent when the transaction commits, and not at all if it rolls back. */
  send(db: Database, topic: string): Promise<void>;
  /** Returns the way to stop listening. */
  on(topic: string, listener: () => void): () => void;
}

export async function startSignals(connection: Connection): Promise<Signals> {
  const emitter = new EventEmitter().setMaxListeners(0);
  await connection.listen(CHANNEL, (topic) => emitter.emit(topic));
  return {
    async send(db, topic) {
      await db.execute(sql`select pg_notify(${CHANNEL}, ${topic})`);
    },
    on(topic, listener) {
      emitter.on(topic, listener);
      return () => emitter.off(topic, listener);
    },
  };
}
