import { desc, eq } from 'drizzle-orm';
import { newId } from '@/lib/platform/ids';
import { invalidField } from '@/lib/platform/request-error';
import { reviews, type Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Status } from '@/lib/vocabulary/lifecycle';
import { recordEvent } from '../change/audit-trail';
import { changeVerification } from '../change/change-verification';
import { cipherFor } from '../change/data-key';
import { invalidState } from '../change/transition';
import { overrule } from '../decide/apply-decision';
import { resultsOf } from '../views/present-result';

type Review = Omit<typeof reviews.$inferSelect, 'sequence'>;

export interface ReviewView extends Pick<Review, 'id' | 'decision' | 'reviewer'> {
  /** Null after redaction. */
  notes: string | null;
  check_ids: string[];
  created_at: string;
}

const UNDECIDED: Status[] = ['review', 'awaiting_external'];
const REVIEWABLE: Status[] = [...UNDECIDED, 'approved', 'declined'];

function present(
  services: Services,
  verification: Verification,
  { id, decision, reviewer, notes, checkIds, createdAt }: Review,
): ReviewView {
  const text = notes && cipherFor(services, verification).openJson<string>(notes, id);
  return { id, decision, reviewer, notes: text, check_ids: checkIds, created_at: createdAt.toISOString() };
}

/** Decides a verification that waits for a person. On one already decided it is only recorded. */
export function addReview(
  services: Services,
  verificationId: string,
  reviewer: Review['reviewer'],
  { decision, notes, check_ids }: { decision: Review['decision']; notes: string; check_ids: string[] },
): Promise<ReviewView> {
  return changeVerification(services, verificationId, async (tx, verification) => {
    if (!REVIEWABLE.includes(verification.status)) throw invalidState(verification, 'be reviewed');
    const known = (await resultsOf(tx, verification)).flatMap(({ findings }) =>
      findings.checks.map(({ id }) => id),
    );
    if (!check_ids.every((id) => known.includes(id)))
      throw invalidField('check_ids', "Must be ids of this verification's checks.");

    const id = newId('rev');
    const sealedNotes = cipherFor(tx, verification).sealJson(notes, id);
    const review = {
      id,
      verificationId,
      decision,
      notes: sealedNotes,
      checkIds: check_ids,
      reviewer,
      createdAt: tx.clock.now(),
    };
    await tx.db.insert(reviews).values(review);
    await recordEvent(tx, verification, {
      type: 'reviewed',
      actor: 'integrator',
      data: { review_id: id, decision },
    });
    if (UNDECIDED.includes(verification.status)) {
      if (decision === 'approved') await overrule(tx, verification, 'approved', null, 'reviewer');
      if (decision === 'rejected')
        await overrule(tx, verification, 'declined', 'reviewer_declined', 'reviewer');
    }
    return present(tx, verification, review);
  });
}

export async function listReviews(services: Services, verification: Verification): Promise<ReviewView[]> {
  const rows = await services.db
    .select()
    .from(reviews)
    .where(eq(reviews.verificationId, verification.id))
    .orderBy(desc(reviews.sequence));
  return rows.map((review) => present(services, verification, review));
}
