import { eq } from 'drizzle-orm';
import { decide } from '@/lib/checks/decide';
import type { Decision } from '@/lib/checks/decision';
import { type Identifiers, identifiersOf } from '@/lib/checks/identifiers';
import type { Workflow } from '@/lib/checks/workflow';
import { type Media, media, results, type Verification } from '@/lib/platform/database/schema';
import { newId } from '@/lib/platform/ids';
import type { Services } from '@/lib/platform/services';
import { searchBlocklist } from '@/lib/screening/blocklist';
import { putFace } from '@/lib/screening/face-lists';
import { noteFingerprints } from '@/lib/screening/fingerprints';
import { assembleCase } from './assemble-case';
import { attemptsRemaining, limitByAttempts } from './attempts';
import { changeVerification } from './change-verification';
import { cipherFor } from './data-key';
import { currentMedia } from './stored-media';
import { transition } from './transition';

/** An estimate alone never declines, so the document gets an attempt even if none was left. */
function stepUp({ workflow, attemptsUsed }: Verification): Workflow {
  return {
    ...workflow,
    checks: ['document', 'face_match', ...workflow.checks],
    attempts: Math.max(workflow.attempts, attemptsUsed + 1),
  };
}

/** So that risk signals can tell when they turn up again. A workflow that keeps no identity keeps neither. */
async function rememberIdentifiers(
  tx: Services,
  verification: Verification,
  { face, document }: Identifiers,
): Promise<void> {
  if (verification.workflow.keeps !== 'identity') return;
  if (document) await noteFingerprints(tx, verification, 'document', [document]);
  if (face) await putFace(tx, { workspaceId: verification.workspaceId, list: 'seen' }, verification.id, face);
}

async function applyDecision(
  tx: Services,
  verification: Verification,
  photos: Media[],
  decision: Decision,
): Promise<void> {
  const workflow = decision.reason === 'document_required' ? stepUp(verification) : verification.workflow;
  const { status, reason } = limitByAttempts(decision, attemptsRemaining({ ...verification, workflow }));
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
  await transition(tx, verification, status, 'system', { workflow, reason, confidence, decidedBy: 'system' });
}

function decideFrom(services: Services, id: string, view: (photo: Media) => Media): Promise<void> {
  return changeVerification(services, id, async (tx, verification) => {
    if (verification.status !== 'submitted') return;
    const photos = (await currentMedia(tx, id)).map(view);
    // The last analysis to finish queues this job again.
    if (photos.some((photo) => photo.analysis === 'pending')) return;
    const subject = assembleCase(tx, verification, photos);
    const identifiers = identifiersOf(subject);
    if (verification.workflow.checks.includes('blocklist')) {
      subject.blocklist = await searchBlocklist(tx, verification.workspaceId, identifiers);
    }
    await applyDecision(tx, verification, photos, decide(subject));
    await rememberIdentifiers(tx, verification, identifiers);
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
