import { and, count, desc, eq, gte, inArray, type SQL, sql } from 'drizzle-orm';
import { DAY, fromNow } from '@/lib/platform/clock';
import { verifications } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { MediaProblem, Reason } from '@/lib/vocabulary/terms';
import { type Scope, within } from '@/lib/workspace/scope';
import { readFunnel, type Step } from './funnel';

const TOP = 6;
/** Where each bar of the time to decision ends, in seconds. One more bar holds the rest. */
export const WAIT_BOUNDS = [1, 5, 60, 3600, 86_400];

export interface Tally<Code> {
  code: Code;
  count: number;
}

export interface Overview {
  funnel: Step[];
  retakes: Tally<MediaProblem>[];
  declines: Tally<Reason>[];
  /** From the last submission to approval or decline. */
  waits: { counts: number[]; medianSeconds: number | null };
}

function tally<Code>({ db }: Services, code: SQL<Code>, which: SQL | undefined): Promise<Tally<Code>[]> {
  return db
    .select({ code, count: count() })
    .from(verifications)
    .where(which)
    .groupBy(sql`1`)
    .orderBy(desc(count()), sql`1`)
    .limit(TOP);
}

async function readWaits(services: Services, which: SQL | undefined): Promise<Overview['waits']> {
  const decided = and(which, inArray(verifications.status, ['approved', 'declined']));
  const seconds = sql`date_part('epoch', ${verifications.completedAt} - ${verifications.submittedAt})`;
  const bars = await tally(
    services,
    sql<number>`width_bucket(${seconds}, ${sql.raw(`'{${WAIT_BOUNDS.join()}}'::float8[]`)})`,
    decided,
  );
  const [middle] = await services.db
    .select({ median: sql<number | null>`percentile_cont(0.5) within group (order by ${seconds})` })
    .from(verifications)
    .where(decided);
  return {
    counts: [...WAIT_BOUNDS, Infinity].map((_, bar) => bars.find(({ code }) => code === bar)?.count ?? 0),
    medianSeconds: middle?.median ?? null,
  };
}

/** Of the verifications created in the last `days`. */
export async function readOverview(services: Services, scope: Scope, days: number): Promise<Overview> {
  const { createdAt, mediaProblems, reason, status } = verifications;
  const which = and(within(verifications, scope), gte(createdAt, fromNow(services.clock, -days * DAY)));
  const [funnel, retakes, declines, waits] = await Promise.all([
    readFunnel(services, which),
    tally(services, sql<MediaProblem>`unnest(${mediaProblems})`, which),
    tally(services, sql<Reason>`${reason}`, and(which, eq(status, 'declined'))),
    readWaits(services, which),
  ]);
  return { funnel, retakes, declines, waits };
}
