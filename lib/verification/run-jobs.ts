import { availableParallelism } from 'node:os';
import type { Services } from '@/lib/platform/services';
import { analyseMedia, storeEvidence } from './analyse-media';
import { decideVerification, decideWithoutEvidence } from './decide-verification';
import { sweepVerifications } from './sweep-verifications';

export function runJobs(services: Services): Promise<void> {
  return services.jobs.work(
    {
      analyse: (job) => analyseMedia(services, job),
      'analyse-failed': (job) => storeEvidence(services, job, null),
      decide: (job) => decideVerification(services, job.verificationId),
      'decide-failed': (job) => decideWithoutEvidence(services, job.verificationId),
      async 'remove-blobs'({ ids }) {
        for (const id of ids) await services.blobs.remove(id);
      },
      sweep: () => sweepVerifications(services),
    },
    { analyse: availableParallelism() },
  );
}
