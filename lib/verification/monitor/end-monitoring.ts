import { eraseAlerts } from '@/lib/screening/monitoring/alerts';
import { stopMonitoring } from '@/lib/screening/monitoring/monitored-people';
import type { Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { recordEvent } from '../change/audit-trail';
import { changeVerification } from '../change/change-verification';
import { assertNotHeld } from '../erase/redact-verification';

/** Deletes the name and birth date that were kept. Past its retention, a verification's alerts go with them. */
export function endMonitoring(services: Services, id: string): Promise<Verification> {
  return changeVerification(services, id, async (tx, verification) => {
    assertNotHeld(verification);
    if (await stopMonitoring(tx, id))
      await recordEvent(tx, verification, { type: 'monitoring_ended', actor: 'integrator' });
    if (verification.redactedAt) await eraseAlerts(tx, id);
    return verification;
  });
}
