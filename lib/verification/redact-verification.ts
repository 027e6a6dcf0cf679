import { eq } from 'drizzle-orm';
import { events, results, type Verification } from '@/lib/platform/database/schema';
import type { Services } from '@/lib/platform/services';
import { dropFace } from '@/lib/screening/face-lists';
import { eraseFingerprints } from '@/lib/screening/fingerprints';
import { recordEvent } from './audit-trail';
import type { Actor } from './caller';
import { setFields } from './change-verification';
import { eraseMedia } from './stored-media';

/** Erases the photos and all personal data for good. The decision and the audit trail remain. */
export async function redactVerification(
  tx: Services,
  verification: Verification,
  actor: Actor,
): Promise<void> {
  const { id } = verification;
  await eraseMedia(tx, id);
  await eraseFingerprints(tx, verification);
  await dropFace(tx, { workspaceId: verification.workspaceId, list: 'seen' }, id);
  await tx.db.update(results).set({ extractedData: null }).where(eq(results.verificationId, id));
  await tx.db.update(events).set({ personalData: null }).where(eq(events.verificationId, id));
  await setFields(tx, verification, {
    dataKey: null,
    details: null,
    dueAt: null,
    redactedAt: tx.clock.now(),
  });
  await recordEvent(tx, verification, { type: 'redacted', actor });
}
