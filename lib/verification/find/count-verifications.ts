import { and, eq, sql, sum } from 'drizzle-orm';
import { verificationCounts as counts } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Status } from '@/lib/vocabulary/lifecycle';
import type { Reason } from '@/lib/vocabulary/terms';
import { type Scope, within } from '@/lib/workspace/scope';

/** Exact, and as quick for ten million as for ten. */
export async function countVerifications(
  { db }: Services,
  scope: Scope,
  { status, reason }: { status?: Status; reason?: Reason },
): Promise<number> {
  const [row] = await db
    .select({ total: sum(counts.count) })
    .from(counts)
    .where(
      and(within(counts, scope), status && eq(counts.status, status), reason && eq(counts.reason, reason)),
    );
  return Number(row?.total ?? 0);
}

/** The live verifications of every workspace. */
export function countByStatus({ db }: Services): Promise<{ status: Status; total: number }[]> {
  return db
    .select({ status: counts.status, total: sum(counts.count).mapWith(Number) })
    .from(counts)
    .where(eq(counts.isSandbox, false))
    .groupBy(counts.status);
}

export async function foldCounts({ db }: Services): Promise<void> {
  await db.execute(sql`
    with folded as (delete from ${counts} returning *)
    insert into ${counts} (workspace_id, is_sandbox, status, reason, count)
    select workspace_id, is_sandbox, status, reason, sum(count) from folded group by 1, 2, 3, 4 having sum(count) <> 0`);
}
