import { sql } from 'drizzle-orm';
import PgBoss from 'pg-boss';
import type { Connection, Database } from './database/database';
import type { Log } from './log';
import type { Signals } from './signals';

/** Payloads hold ids, or what a verification's own key has sealed, so redaction leaves nothing readable here. */
export interface Payloads {
  analyse: { verificationId: string; mediaId: string; waits?: number };
  'analyse-failed': Payloads['analyse'];
  decide: { verificationId: string };
  'decide-failed': Payloads['decide'];
  'remove-blobs': { ids: string[] };
  deliver: { deliveryId: string };
  email: { verificationId: string; linkId: string; sealedAddress: string; language: string };
  'email-failed': Payloads['email'];
  'refresh-watchlist': { watchlistId: string };
  'refresh-watchlist-failed': Payloads['refresh-watchlist'];
  'load-watchlists': { workspaceId: string; isSandbox: boolean };
  sweep: object;
}

export type JobName = keyof Payloads;
export type JobHandlers = { [Name in JobName]: (payload: Payloads[Name]) => Promise<void> };

/** Finished jobs go within minutes, since every search for an overrun job reads them all. */
const UPKEEP = { maintenanceIntervalSeconds: 15, archiveCompletedAfterSeconds: 120, deleteAfterMinutes: 10 };

const PERSISTENT = { retryLimit: 12, retryDelay: 2, retryBackoff: true, expireInSeconds: 60 };
const QUICK = { retryLimit: 2, retryDelay: 0, expireInSeconds: 60 };

/** A job that has used its retries, by failing or by dying with its process, moves to its `deadLetter`. */
const QUEUES: Record<JobName, Omit<PgBoss.Queue, 'name'>> = {
  'analyse-failed': PERSISTENT,
  'decide-failed': PERSISTENT,
  'email-failed': PERSISTENT,
  'refresh-watchlist-failed': PERSISTENT,
  // About five hours in all, after which a link is better sent again by someone who knows.
  email: { ...PERSISTENT, deadLetter: 'email-failed' },
  deliver: PERSISTENT,
  analyse: { ...QUICK, deadLetter: 'analyse-failed' },
  decide: { ...QUICK, deadLetter: 'decide-failed' },
  'remove-blobs': PERSISTENT,
  'refresh-watchlist': { retryLimit: 1, expireInSeconds: 3600, deadLetter: 'refresh-watchlist-failed' },
  // Only spares the next search the wait.
  'load-watchlists': { retryLimit: 0, expireInSeconds: 600 },
  sweep: { retryLimit: 0, expireInSeconds: 600 },
};

export interface Jobs {
  /** Pass the transaction that causes the job: both happen, or neither. */
  enqueue<Name extends JobName>(
    db: Database,
    name: Name,
    payload: Payloads[Name],
    delayMs?: number,
  ): Promise<void>;
  work(handlers: JobHandlers, concurrency: Partial<Record<JobName, number>>): Promise<void>;
  stop(): Promise<void>;
}

/**
 * pg-boss writes its own `$1` placeholders, and a Drizzle transaction takes only its own template.
 * Listing the values in a comment makes Drizzle send them, in order, and leave the text as it is.
 */
function through(db: Database): PgBoss.Db {
  return {
    async executeSql(text, values) {
      const listed = sql.join(values.map((value) => sql.param(value ?? null)));
      return (await db.execute(sql`/* ${listed} */ ${sql.raw(text)}`)) as { rows: unknown[] };
    },
  };
}

export async function startJobs(connection: Connection, signals: Signals, log: Log): Promise<Jobs> {
  let hasStarted = false;
  // pg-boss does not await marking a job done, so a database error there would end the process. Given no
  // answer, as by its own pool once closed, it carries on, and the job is retried when its time is up.
  const executeSql: PgBoss.Db['executeSql'] = (text, values) =>
    connection.executeSql(text, values).catch((error: unknown) => {
      if (!hasStarted) throw error;
      log.warn({ error }, 'job queue query failed');
      return undefined as never;
    });
  const boss = new PgBoss({ db: { executeSql }, ...UPKEEP });
  boss.on('error', (error) => log.error({ error }, 'job queue error'));
  await boss.start();
  const names = Object.keys(QUEUES) as JobName[];
  for (const name of names) await boss.createQueue(name, { name, ...QUEUES[name] });
  if (connection.isExclusive) {
    // A job still marked active died with the last process. Retry it now, not when its time is up.
    await connection.executeSql(`update pgboss.job set started_on = 'epoch' where state = 'active'`);
    await boss.expire();
  }

  await boss.schedule('sweep', '* * * * *');
  hasStarted = true;

  async function startWorker<Name extends JobName>(name: Name, handler: JobHandlers[Name]): Promise<void> {
    const wake = (): void => boss.notifyWorker(workerId);
    const workerId = await boss.work<Payloads[Name]>(name, async ([job]) => {
      if (!job) return;
      try {
        await handler(job.data);
      } catch (error) {
        log.error({ error, job: name }, 'job failed');
        // pg-boss stores what is thrown, and the original may quote personal data.
        throw new Error('See the log.');
      } finally {
        // Left alone, a worker sleeps out its polling interval even when more jobs wait.
        setTimeout(wake, 10);
      }
    });
    signals.on(`job:${name}`, wake);
  }

  return {
    async enqueue(db, name, payload, delayMs = 0) {
      await boss.send(name, payload, { db: through(db), startAfter: Math.ceil(delayMs / 1000) });
      if (!delayMs) await signals.send(db, `job:${name}`);
    },
    async work(handlers, concurrency) {
      for (const name of names) {
        for (let count = 0; count < (concurrency[name] ?? 1); count++)
          await startWorker(name, handlers[name]);
      }
    },
    stop: () => boss.stop({ timeout: 20_000 }),
  };
}
