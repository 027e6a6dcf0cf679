import { and, eq, type SQL } from 'drizzle-orm';
import { media } from '@/lib/platform/database/schema';
import type { Payloads } from '@/lib/platform/jobs';
import type { Services } from '@/lib/platform/services';
import type { Evidence } from '@/lib/vision/evidence';
import type { PdfPage } from '@/lib/vision/paper/text-layer';
import { changeVerification, setFields } from './change-verification';
import { cipherFor } from './data-key';
import { loadVerification } from './find-verification';
import { currentMedia, textLayerContext } from './stored-media';
import { describeMedia } from './views/describe-media';

/** A photo replaced or erased since the job was queued no longer matches, so nothing is written back. */
function stillPending(mediaId: string): SQL | undefined {
  return and(eq(media.id, mediaId), eq(media.analysis, 'pending'));
}

/** Null stands for an analysis that failed for good. */
export function storeEvidence(
  services: Services,
  job: Payloads['analyse'],
  evidence: Evidence | null,
): Promise<void> {
  return changeVerification(services, job.verificationId, async (tx, verification) => {
    if (verification.redactedAt) return;
    await tx.db
      .update(media)
      .set({
        analysis: evidence ? 'done' : 'failed',
        evidence: evidence && cipherFor(tx, verification).sealJson(evidence, job.mediaId),
      })
      .where(stillPending(job.mediaId));
    if (verification.status === 'submitted') {
      await tx.jobs.enqueue(tx.db, 'decide', { verificationId: verification.id });
    }
    const asked = describeMedia(tx, verification, await currentMedia(tx, verification.id));
    const problems = asked.flatMap(({ problem }) => problem ?? []);
    if (problems.length)
      await setFields(tx, verification, {
        mediaProblems: [...new Set([...verification.mediaProblems, ...problems])],
      });
  });
}

export async function analyseMedia(services: Services, job: Payloads['analyse']): Promise<void> {
  const [photo] = await services.db.select().from(media).where(stillPending(job.mediaId));
  if (!photo) return;
  const cipher = cipherFor(services, await loadVerification(services, job.verificationId));
  const jpeg = cipher.open(await services.blobs.get(photo.id), photo.id);
  const pages = photo.textLayer && cipher.openJson<PdfPage[]>(photo.textLayer, textLayerContext(photo.id));
  await storeEvidence(services, job, await services.vision.analyse(photo.type, jpeg, pages));
}
