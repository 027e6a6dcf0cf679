import { eq } from 'drizzle-orm';
import { decide } from '@/lib/checks/decide';
import type { Decision } from '@/lib/checks/decision';
import { type Media, media, results, type Verification } from '@/lib/platform/database/schema';
import { newId } from '@/lib/platform/ids';
import type { Services } from '@/lib/platform/services';
import { assembleCase } from './assemble-case';
import { attemptsRemaining, limitByAttempts } from './attempts';
import { changeVerification } from './change-verification';
import { cipherFor } from './data-key';
import { currentMedia } from './stored-media';
import { transition } from './transition';

async function applyDecision(
  tx: Services,
  verification: Verification,
  photos: Media[],
  decision: Decision,
): Promise<void> {
  const { status, reason } = limitByAttempts(decision, attemptsRemaining(verification));
  const { confidence, scores, flags, overMinimumAge } = decision;
  const checks = decision.checks.map((check) => ({ id: newId('chk'), ...check }));
  const id = newId('res');
  const keepsIdentity = verification.workflow.keeps === 'identity';
  await tx.db.insert(results).values({
    id,
    verificationId: verification.id,
    attempt: verification.attemptsUsed,
    status,
    reason,
    findings: { confidence, scores, flags, checks, overMinimumAge },
    extractedData: keepsIdentity ? cipherFor(tx, verification).sealJson(decision.extractedData, id) : null,
    createdAt: tx.clock.now(),
  });

  for (const photo of status === 'resubmission_requested' ? photos : []) {
    const rejectedFor = decision.retake[photo.type];
    if (rejectedFor) await tx.db.update(media).set({ rejectedFor }).where(eq(media.id, photo.id));
  }
  await transition(tx, verification, status, 'system', { reason, confidence, decidedBy: 'system' });
}

function decideFrom(services: Services, id: string, view: (photo: Media) => Media): Promise<void> {
  return changeVerification(services, id, async (tx, verification) => {
    if (verification.status !== 'submitted') return;
    const photos = (await currentMedia(tx, id)).map(view);
    // The last analysis to finish queues this job again.
    if (photos.some((photo) => photo.analysis === 'pending')) return;
    await applyDecision(tx, verification, photos, decide(assembleCase(tx, verification, photos)));
  });
}

/** Only combines stored evidence: the slow work was done at upload. */
export function decideVerification(services: Services, id: string): Promise<void> {
  return decideFrom(services, id, (photo) => photo);
}

/** For evidence that deciding keeps failing on: sets it aside, which ends in a processing error. */
export function decideWithoutEvidence(services: Services, id: string): Promise<void> {
  return decideFrom(services, id, (photo) => ({ ...photo, analysis: 'failed', evidence: null }));
}
