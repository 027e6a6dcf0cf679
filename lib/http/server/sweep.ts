import { sweepDeliveries } from '@/lib/delivery/webhooks/deliver';
import { sweepSessions } from '@/lib/operators/sign-in';
import { sweepLooseBlobs } from '@/lib/platform/blobs/loose-blobs';
import { sweepRateCounters } from '@/lib/platform/count-use';
import { vacuumWhatNeedsIt } from '@/lib/platform/database/vacuum';
import type { Services } from '@/lib/platform/services';
import { sweepWatchlists } from '@/lib/screening/watchlists/refresh-watchlist';
import { foldCounts } from '@/lib/verification/count-verifications';
import { indexBacklog } from '@/lib/verification/search-terms';
import { sweepVerifications } from '@/lib/verification/sweep-verifications';
import { sweepIdempotencyKeys } from '../idempotency';

const CHORES: Record<string, (services: Services) => Promise<unknown>> = {
  verifications: sweepVerifications,
  deliveries: sweepDeliveries,
  blobs: sweepLooseBlobs,
  'idempotency keys': sweepIdempotencyKeys,
  'rate counters': sweepRateCounters,
  sessions: sweepSessions,
  watchlists: sweepWatchlists,
  counts: foldCounts,
  'search terms': indexBacklog,
  vacuum: async ({ config, db }) => config.databaseUrl ?? vacuumWhatNeedsIt(db),
};

/** Runs every minute. A chore that fails holds up no other. */
export async function sweep(services: Services): Promise<void> {
  for (const [chore, run] of Object.entries(CHORES))
    await run(services).catch((error: unknown) => services.log.error({ error, chore }, 'sweep failed'));
}
