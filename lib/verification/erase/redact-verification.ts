import { eq } from 'drizzle-orm';
import { dropFace } from '@/lib/screening/face-lists';
import { eraseFingerprints } from '@/lib/screening/fingerprints';
import { events, idempotencyKeys, links, results, reviews, type Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { isFinal } from '@/lib/vocabulary/lifecycle';
import { revokeTokensOf } from '../age-tokens/revoke-tokens';
import { recordEvent } from '../change/audit-trail';
import type { Actor, Caller } from '../change/caller';
import { changeVerification, setFields } from '../change/change-verification';
import { invalidState, transition } from '../change/transition';
import { eraseMedia } from '../media/stored-media';

/** Erases the photos and all personal data for good. The decision and the audit trail remain. */
export async function redactVerification(
  tx: Services,
  verification: Verification,
  actor: Actor,
): Promise<Verification> {
  const { id } = verification;
  await eraseMedia(tx, id);
  await eraseFingerprints(tx, verification);
  await dropFace(tx, { workspaceId: verification.workspaceId, list: 'seen' }, id);
  await tx.db
    .update(results)
    .set({ extractedData: null, watchlistHits: null })
    .where(eq(results.verificationId, id));
  await tx.db.update(events).set({ personalData: null }).where(eq(events.verificationId, id));
  await tx.db.update(reviews).set({ notes: null }).where(eq(reviews.verificationId, id));
  await tx.db.update(links).set({ token: null }).where(eq(links.verificationId, id));
  // Emptied rather than deleted, so that a repeat is refused instead of run again.
  await tx.db.update(idempotencyKeys).set({ answer: null }).where(eq(idempotencyKeys.verificationId, id));
  await revokeTokensOf(tx, id);
  const redacted = await setFields(tx, verification, {
    dataKey: null,
    details: null,
    searchTerms: [],
    dueAt: null,
    redactedAt: tx.clock.now(),
  });
  await recordEvent(tx, redacted, { type: 'redacted', actor });
  return redacted;
}

/** On request, by the integrator or by a person who withdraws consent. An unfinished verification is revoked first. */
export function eraseVerification(
  services: Services,
  id: string,
  actor: Caller['actor'],
): Promise<Verification> {
  return changeVerification(services, id, async (tx, current) => {
    if (current.redactedAt) return current;
    // Or someone could be approved, and then erase who they were before the business had read it.
    if (actor === 'person' && isFinal(current.status)) throw invalidState(current, 'be withdrawn from');
    if (actor === 'person') await recordEvent(tx, current, { type: 'consent_withdrawn', actor });
    return redactVerification(
      tx,
      isFinal(current.status) ? current : await transition(tx, current, 'revoked', actor),
      actor,
    );
  });
}
