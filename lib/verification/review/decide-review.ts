import { invalidField, RequestError } from '@/lib/platform/request-error';
import { addToBlocklist } from '@/lib/screening/blocklist';
import type { Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Operator } from '@/lib/vocabulary/roles';
import { changeVerification } from '../change/change-verification';
import { identifyVerification } from '../decide/assemble-case';
import { resultsOf } from '../views/present-result';
import { releaseReview } from './review-queue';
import { addReview, listReviews } from './reviews';

interface Verdict {
  decision: 'approved' | 'rejected' | 'flagged';
  notes: string;
  /** The result that was on the reviewer's screen. */
  result_id: string;
  blocklist: boolean;
}

async function assertUnchanged(tx: Services, verification: Verification, resultId: string): Promise<void> {
  const [latest] = await resultsOf(tx, verification);
  if (verification.status === 'review' && latest?.id === resultId) return;
  const [review] = verification.decidedBy === 'reviewer' ? await listReviews(tx, verification) : [];
  const message = review
    ? `${review.reviewer.name} has already decided this one: it is ${verification.status}.`
    : 'This verification has changed since you opened it. Reload the page.';
  throw new RequestError('invalid_state', message, { status: verification.status });
}

async function blockPerson(tx: Services, verification: Verification): Promise<void> {
  const known = await identifyVerification(tx, verification);
  const types = (['face', 'document'] as const).filter((type) => known[type]);
  if (!types.length)
    throw new RequestError(
      'nothing_to_block',
      'No face or document number was read, so there is nothing to block.',
    );
  // Without the note, since an entry outlives the verification's erasure.
  for (const type of types)
    await addToBlocklist(tx, verification, { type, verification_id: verification.id }, known);
}

/** Unlike the API's review, this is refused once the case is decided, so of two reviewers only the first counts. */
export function decideReview(
  services: Services,
  id: string,
  operator: Operator,
  verdict: Verdict,
): Promise<void> {
  const { decision, notes, blocklist } = verdict;
  if (blocklist && decision !== 'rejected') throw invalidField('blocklist', 'Goes only with a rejection.');
  return changeVerification(services, id, async (tx, verification) => {
    await assertUnchanged(tx, verification, verdict.result_id);
    // First, because an age workflow erases the photos at the decision.
    if (blocklist) await blockPerson(tx, verification);
    await addReview(tx, id, { type: 'operator', ...operator }, { decision, notes, check_ids: [] });
    await releaseReview(tx, verification, operator.id);
  });
}
