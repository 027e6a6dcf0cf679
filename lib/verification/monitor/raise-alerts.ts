import { eq } from 'drizzle-orm';
import { storeAlert } from '@/lib/screening/monitoring/alerts';
import { findMonitored, isMonitored, waysOf } from '@/lib/screening/monitoring/monitored-people';
import { listsToScreen, screenChanges } from '@/lib/screening/monitoring/screen-changes';
import { screenPerson, type WatchlistHit } from '@/lib/screening/watchlists/search-watchlists';
import { type Monitored, watchlists } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { recordEvent } from '../change/audit-trail';
import { changeVerification } from '../change/change-verification';
import { holdFlagged } from '../erase/legal-hold';

/** An alert, its event and its webhook are stored together, so a crash neither loses nor doubles one. */
function raiseAlerts(services: Services, person: Monitored, hits: WatchlistHit[]): Promise<void> {
  return changeVerification(services, person.verificationId, async (tx, verification) => {
    // They may have been erased since they were read.
    if (!(await isMonitored(tx, verification.id))) return;
    let isNews = false;
    for (const hit of hits) {
      const alert = await storeAlert(tx, person, hit);
      if (!alert) continue;
      isNews = true;
      const data = { alert: { id: alert.id, status: alert.status } };
      await recordEvent(tx, verification, { type: 'alert_raised', actor: 'system', data, announced: data });
    }
    if (isNews) await holdFlagged(tx, verification);
  });
}

/** Screens someone who has just been approved against every list that they are watched for. */
export async function monitorPerson(services: Services, verificationId: string): Promise<void> {
  const person = await findMonitored(services, verificationId);
  if (!person) return;
  const { hits } = await screenPerson(services, person, waysOf(services, person), person.types);
  if (hits.length) await raiseAlerts(services, person, hits);
}

export async function monitorList(services: Services, watchlistId: string): Promise<void> {
  // Again when it is done, for an import that came meanwhile.
  for (;;) {
    const [list] = await listsToScreen(services, eq(watchlists.id, watchlistId));
    if (!list) return;
    await screenChanges(services, list, (person, hits) => raiseAlerts(services, person, hits));
  }
}

/** Runs every minute. It takes up a run that died, and a list whose type has changed. */
export async function sweepMonitoring(services: Services): Promise<void> {
  for (const { id } of await listsToScreen(services))
    await services.jobs.enqueue(services.db, 'monitor-list', { watchlistId: id });
}
