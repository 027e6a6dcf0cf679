import { and, eq } from 'drizzle-orm';
import type { Decision } from '@/lib/checks/decision';
import type { Workflow } from '@/lib/checks/workflow';
import { announce } from '@/lib/delivery/webhooks/announce';
import { newId } from '@/lib/platform/ids';
import type { WatchlistHit } from '@/lib/screening/watchlists/search-watchlists';
import { media, type Result, results, type Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { type Decider, isFinal, type Status } from '@/lib/vocabulary/lifecycle';
import { MEDIA_TYPES, type Reason } from '@/lib/vocabulary/terms';
import type { Fields } from '../change/change-verification';
import { cipherFor } from '../change/data-key';
import { transition } from '../change/transition';
import { indexVerification } from '../find/search-terms';
import { isCurrent } from '../media/stored-media';
import { resultsOf } from '../views/present-result';
import { attemptsRemaining, limitByAttempts } from './attempts';

type Outcome = Pick<
  Result,
  'status' | 'reason' | 'decidedBy' | 'findings' | 'extractedData' | 'watchlistHits'
>;

/** An estimate alone never declines, so the document gets an attempt even if none was left. */
function stepUp({ workflow, attemptsUsed }: Verification): Workflow {
  return {
    ...workflow,
    checks: [...new Set(['document', 'face_match', ...workflow.checks] as const)],
    attempts: Math.max(workflow.attempts, attemptsUsed + 1),
  };
}

async function conclude(
  tx: Services,
  verification: Verification,
  outcome: Outcome,
  fields: Fields = {},
): Promise<Verification> {
  const { status, reason, decidedBy, findings, extractedData, watchlistHits } = outcome;
  await tx.db.insert(results).values({
    id: newId('res'),
    verificationId: verification.id,
    attempt: verification.attemptsUsed,
    status,
    reason,
    decidedBy,
    findings,
    extractedData,
    watchlistHits,
    createdAt: tx.clock.now(),
  });
  // A reviewer needs the hits even where the identity is not kept, but only until the decision.
  if (verification.workflow.keeps !== 'identity' && isFinal(status))
    await tx.db
      .update(results)
      .set({ watchlistHits: null })
      .where(eq(results.verificationId, verification.id));
  const actor = decidedBy === 'system' ? 'system' : 'integrator';
  return transition(tx, verification, status, actor, {
    reason,
    decidedBy,
    confidence: findings.confidence,
    ...fields,
  });
}

/** Acts on a decision about an attempt, within the attempts left and the workflow's gate. */
export async function applyDecision(
  tx: Services,
  verification: Verification,
  decision: Decision,
  decidedBy: Decider,
  hits: WatchlistHit[] = [],
): Promise<Verification> {
  const workflow = decision.reason === 'document_required' ? stepUp(verification) : verification.workflow;
  const limited = limitByAttempts(decision, attemptsRemaining({ ...verification, workflow }));
  const status =
    limited.status === 'approved' && workflow.hasExternalGate ? 'awaiting_external' : limited.status;

  for (const type of status === 'resubmission_requested' ? MEDIA_TYPES : []) {
    const rejectedFor = decision.retake[type];
    if (rejectedFor)
      await tx.db
        .update(media)
        .set({ rejectedFor })
        .where(and(isCurrent(verification.id), eq(media.type, type)));
  }
  const { confidence, assurance, scores, flags, overMinimumAge } = decision;
  const checks = decision.checks.map((check) => ({ id: newId('chk'), ...check }));
  for (const { id, type, outcome } of checks)
    await announce(tx, verification, 'check_completed', { check: { id, type, outcome } });

  const findings = { confidence, assurance, scores, flags, checks, overMinimumAge };
  const extractedData =
    workflow.keeps === 'identity'
      ? cipherFor(tx, verification).sealJson(decision.extractedData, verification.id)
      : null;
  const watchlistHits = hits.length
    ? cipherFor(tx, verification).sealJson(hits, `${verification.id} hits`)
    : null;
  const mediaProblems = [...new Set([...verification.mediaProblems, ...Object.values(decision.retake)])];
  const decided = await conclude(
    tx,
    verification,
    { status, reason: limited.reason, decidedBy, findings, extractedData, watchlistHits },
    { workflow, mediaProblems },
  );
  await indexVerification(tx, decided);
  return decided;
}

/** A reviewer's or the gate's word on the latest findings, which stand as they were. */
export async function overrule(
  tx: Services,
  verification: Verification,
  status: Status,
  reason: Reason | null,
  decidedBy: Decider,
): Promise<Verification> {
  const [latest] = await resultsOf(tx, verification);
  if (!latest) throw new Error('There is no result to decide on.');
  return conclude(tx, verification, { ...latest, status, reason, decidedBy });
}
