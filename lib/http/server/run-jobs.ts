import { availableParallelism } from 'node:os';
import { createDeliverer, sweepDeliveries } from '@/lib/delivery/webhooks/deliver';
import { sweepIdempotencyKeys } from '@/lib/http/idempotency';
import { sweepSessions } from '@/lib/operators/sign-in';
import { sweepRateCounters } from '@/lib/platform/count-use';
import type { Services } from '@/lib/platform/services';
import { loadWatchlists } from '@/lib/screening/watchlists/copies';
import {
  noteRefreshFailed,
  refreshWatchlist,
  sweepWatchlists,
} from '@/lib/screening/watchlists/refresh-watchlist';
import { analyseMedia, storeEvidence } from '@/lib/verification/analyse-media';
import { decideVerification, decideWithoutEvidence } from '@/lib/verification/decide-verification';
import { noteEmailFailed, sendLinkEmail } from '@/lib/verification/links/send-link-email';
import { indexBacklog } from '@/lib/verification/search-terms';
import { sweepVerifications } from '@/lib/verification/sweep-verifications';

/** Runs every minute. */
export async function sweep(services: Services): Promise<void> {
  await sweepVerifications(services);
  await sweepDeliveries(services);
  await sweepIdempotencyKeys(services);
  await sweepRateCounters(services);
  await sweepSessions(services);
  await sweepWatchlists(services);
  await indexBacklog(services);
}

export function runJobs(services: Services): Promise<void> {
  const deliver = createDeliverer(services);
  return services.jobs.work(
    {
      analyse: (job) => analyseMedia(services, job),
      'analyse-failed': (job) => storeEvidence(services, job, null),
      decide: (job) => decideVerification(services, job.verificationId),
      'decide-failed': (job) => decideWithoutEvidence(services, job.verificationId),
      async 'remove-blobs'({ ids }) {
        for (const id of ids) await services.blobs.remove(id);
      },
      deliver: (job) => deliver(job.deliveryId),
      email: (job) => sendLinkEmail(services, job),
      'email-failed': (job) => noteEmailFailed(services, job),
      'refresh-watchlist': (job) => refreshWatchlist(services, job.watchlistId),
      'refresh-watchlist-failed': (job) => noteRefreshFailed(services, job.watchlistId),
      async 'load-watchlists'(scope) {
        await loadWatchlists(services, scope);
      },
      sweep: () => sweep(services),
    },
    { analyse: availableParallelism() },
  );
}
