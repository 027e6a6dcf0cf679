import { lte } from 'drizzle-orm';
import { verifications } from '@/lib/platform/database/schema';
import type { Services } from '@/lib/platform/services';
import { changeVerification } from './change-verification';
import { WHEN_IDLE } from './lifecycle';
import { redactVerification } from './redact-verification';
import { transition } from './transition';

const BATCH = 200;

function settle(services: Services, id: string): Promise<void> {
  return changeVerification(services, id, async (tx, verification) => {
    // The person may have come back since the sweep listed it.
    if (!verification.dueAt || verification.dueAt > tx.clock.now()) return;
    const status = WHEN_IDLE[verification.status];
    if (status) await transition(tx, verification, status, 'system');
    else await redactVerification(tx, verification, 'system');
  });
}

/** Expires or abandons what has waited too long, and redacts what has outlived its retention. */
export async function sweepVerifications(services: Services): Promise<void> {
  for (;;) {
    const due = await services.db
      .select({ id: verifications.id })
      .from(verifications)
      .where(lte(verifications.dueAt, services.clock.now()))
      .limit(BATCH);
    for (const { id } of due) await settle(services, id);
    if (due.length < BATCH) return;
  }
}
