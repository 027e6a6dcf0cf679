import { media, type Verification } from '@/lib/platform/database/schema';
import { RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/platform/services';
import { actOnVerification } from './act-on-verification';
import type { Caller } from './caller';
import { currentMedia, isCurrent, missingMedia } from './stored-media';
import { transition } from './transition';

/** The only operation that spends an attempt. */
export function submitVerification(services: Services, id: string, caller: Caller): Promise<Verification> {
  return actOnVerification(services, id, caller, 'be submitted', async (tx, verification) => {
    const missing = missingMedia(verification, await currentMedia(tx, id));
    if (missing.length) {
      throw new RequestError('missing_media', `Upload ${missing.join(', ')} before submitting.`, { missing });
    }
    const attempt = verification.attemptsUsed + 1;
    await tx.db.update(media).set({ attempt }).where(isCurrent(id));
    await tx.jobs.enqueue(tx.db, 'decide', { verificationId: id });
    return transition(tx, verification, 'submitted', caller.actor, {
      attemptsUsed: attempt,
      submittedAt: tx.clock.now(),
      confidence: null,
      decidedBy: null,
    });
  });
}
