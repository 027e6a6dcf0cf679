import { count, min, sql } from 'drizzle-orm';
import { RequestError } from '@/lib/platform/request-error';
import { media } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';

const RETRY_SECONDS = 10;

/** The photos that wait for a worker, on all instances. */
export async function readBacklog({ db }: Services): Promise<{ photos: number; oldest: Date | null }> {
  const [row] = await db
    .select({ photos: count(), oldest: min(media.createdAt) })
    .from(media)
    .where(sql`${media.analysis} = 'pending'`);
  return row ?? { photos: 0, oldest: null };
}

/** Past `MAX_BACKLOG`, someone who has not begun waits. Those under way get twice the room, so that they finish. */
export async function assertBacklogHasRoom(services: Services, isUnderWay: boolean): Promise<void> {
  const { photos } = await readBacklog(services);
  if (photos < services.config.maxBacklog * (isUnderWay ? 2 : 1)) return;
  throw new RequestError(
    'overloaded',
    `${photos} photos are waiting to be checked. Send this one again in ${RETRY_SECONDS} s.`,
    { retry_after: RETRY_SECONDS },
  );
}
