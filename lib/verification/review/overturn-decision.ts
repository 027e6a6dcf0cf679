import type { Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Reviewer } from '@/lib/vocabulary/roles';
import { recordEvent } from '../change/audit-trail';
import { changeVerification, setFields } from '../change/change-verification';
import { keyForNotes } from '../change/data-key';
import { invalidState } from '../change/transition';
import { overrule } from '../decide/apply-decision';
import { storeReview } from './reviews';

/** Reverses an approval or a decline, even one whose data has been erased. The earlier result stays in the history. */
export function overturnDecision(
  services: Services,
  id: string,
  reviewer: Reviewer,
  { status, notes }: { status: 'approved' | 'declined'; notes: string },
): Promise<Verification> {
  return changeVerification(services, id, async (tx, current) => {
    const isApproval = status === 'approved';
    if (current.status !== (isApproval ? 'declined' : 'approved'))
      throw invalidState(current, `be overturned to ${status}`);
    const verification = await setFields(tx, current, { dataKey: keyForNotes(tx, current) });
    await storeReview(tx, verification, reviewer, { decision: isApproval ? 'approved' : 'rejected', notes });
    await recordEvent(tx, verification, { type: 'overturned', actor: 'integrator', data: { status } });
    return overrule(tx, verification, status, isApproval ? null : 'reviewer_declined', 'reviewer');
  });
}
