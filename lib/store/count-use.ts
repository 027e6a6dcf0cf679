import { lte, sql } from 'drizzle-orm';
import { fromNow, SECOND } from '@/lib/platform/clock';
import { type Bucket, RATE_LIMITS } from '@/lib/platform/rate-limits';
import { RequestError } from '@/lib/platform/request-error';
import { rateCounters } from './schema';
import type { Services } from './services';

export interface Allowance {
  limit: number;
  remaining: number;
  /** When the window ends, in Unix seconds. */
  reset: number;
}

/**
 * Counts one use by `subject`, and refuses it if that is one too many. The count is in the database,
 * so every instance shares it. Null when rate limits are off.
 */
export async function countUse(
  { config, clock, db, masterKey }: Services,
  bucket: Bucket,
  subject: string,
): Promise<Allowance | null> {
  if (!config.rateLimits) return null;
  const limit = config.rateLimits[bucket] ?? RATE_LIMITS[bucket].limit;
  const fresh = { count: 1, resetsAt: fromNow(clock, RATE_LIMITS[bucket].window) };
  const isOver = lte(rateCounters.resetsAt, clock.now());
  const [{ count, resetsAt } = fresh] = await db
    .insert(rateCounters)
    .values({ id: masterKey.digest(`${bucket} ${subject}`), ...fresh })
    .onConflictDoUpdate({
      target: rateCounters.id,
      set: {
        count: sql`case when ${isOver} then 1 else ${rateCounters.count} + 1 end`,
        resetsAt: sql`case when ${isOver} then excluded.resets_at else ${rateCounters.resetsAt} end`,
      },
    })
    .returning();

  const allowance = {
    limit,
    remaining: Math.max(limit - count, 0),
    reset: Math.ceil(resetsAt.getTime() / SECOND),
  };
  if (count <= limit) return allowance;
  const seconds = Math.ceil((resetsAt.getTime() - clock.now().getTime()) / SECOND);
  const message = `The ${bucket} limit of ${limit} is used up. Try again in ${seconds} s.`;
  throw new RequestError('rate_limited', message, { bucket, ...allowance, retry_after: seconds });
}

export async function sweepRateCounters({ db, clock }: Services): Promise<void> {
  await db.delete(rateCounters).where(lte(rateCounters.resetsAt, clock.now()));
}
