import { eq } from 'drizzle-orm';
import { results, type Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { isFinal, isResumable } from '@/lib/vocabulary/lifecycle';
import { setFields } from '../change/change-verification';
import { eraseMedia } from '../media/stored-media';
import { dropRequest } from '../wallet/stored-request';

/** A workflow that keeps no identity has the photos and the hits for a reviewer, and only until the decision. */
export async function keepOnlyAgeAnswer(tx: Services, verification: Verification): Promise<void> {
  const { id, workflow, status, legalHoldAt } = verification;
  if (workflow.keeps !== 'age_answer' || !isFinal(status) || isResumable(status) || legalHoldAt) return;
  await eraseMedia(tx, id);
  await tx.db.update(results).set({ watchlistHits: null }).where(eq(results.verificationId, id));
  await dropRequest(tx, id);
  await setFields(tx, verification, { earlier: null, credential: null });
}
