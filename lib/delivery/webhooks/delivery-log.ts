import { and, desc, eq, isNotNull } from 'drizzle-orm';
import { type Page, type Paging, readPage } from '@/lib/platform/database/paging';
import { RequestError } from '@/lib/platform/request-error';
import { type Delivery, deliveries, type Webhook, webhooks } from '@/lib/store/schema';
import { inTransaction, type Services } from '@/lib/store/services';
import { queueDelivery } from './announce';
import { assertHasUrl, describeWebhook, type WebhookView } from './endpoints';

export interface DeliveryView extends Pick<Delivery, 'id' | 'status' | 'payload' | 'attempts'> {
  verification_id: string | null;
  next_attempt_at: string | null;
  created_at: string;
}

function present({
  id,
  status,
  payload,
  attempts,
  verificationId,
  nextAttemptAt,
  createdAt,
}: Delivery): DeliveryView {
  return {
    id,
    status,
    payload,
    attempts,
    verification_id: verificationId,
    next_attempt_at: nextAttemptAt?.toISOString() ?? null,
    created_at: createdAt.toISOString(),
  };
}

function assertEnabled({ isEnabled }: Webhook): void {
  if (!isEnabled) throw new RequestError('invalid_state', 'The webhook is disabled. Enable it first.');
}

export function listDeliveries(
  { db }: Services,
  webhook: Webhook,
  { status, verification_id, ...paging }: Paging & { status?: Delivery['status']; verification_id?: string },
): Promise<Page<DeliveryView>> {
  const which = and(
    eq(deliveries.webhookId, webhook.id),
    status && eq(deliveries.status, status),
    verification_id ? eq(deliveries.verificationId, verification_id) : undefined,
  );
  return readPage(db, deliveries, which, deliveries.sequence, paging, present);
}

export async function countPendingDeliveries({ db }: Services): Promise<number> {
  return db.$count(deliveries, isNotNull(deliveries.nextAttemptAt));
}

/** To every endpoint, newest first. */
export async function deliveriesAbout(
  { db }: Services,
  verificationId: string,
): Promise<(DeliveryView & { webhook: WebhookView })[]> {
  const rows = await db
    .select({ delivery: deliveries, webhook: webhooks })
    .from(deliveries)
    .innerJoin(webhooks, eq(webhooks.id, deliveries.webhookId))
    .where(eq(deliveries.verificationId, verificationId))
    .orderBy(desc(deliveries.sequence));
  return rows.map(({ delivery, webhook }) => ({ ...present(delivery), webhook: describeWebhook(webhook) }));
}

/** Sends it again under the same id, with a fresh round of retries. */
export function replayDelivery(services: Services, webhook: Webhook, id: string): Promise<DeliveryView> {
  assertEnabled(webhook);
  return inTransaction(services, async (tx) => {
    const [delivery] = await tx.db
      .update(deliveries)
      .set({ status: 'pending', tries: 0, nextAttemptAt: tx.clock.now() })
      .where(and(eq(deliveries.id, id), eq(deliveries.webhookId, webhook.id)))
      .returning();
    if (!delivery) throw new RequestError('not_found', 'This webhook has no delivery with this id.');
    await tx.jobs.enqueue(tx.db, 'deliver', { deliveryId: id });
    return present(delivery);
  });
}

export async function sendTestEvent(services: Services, webhook: Webhook): Promise<DeliveryView> {
  assertHasUrl(webhook);
  assertEnabled(webhook);
  return present(
    await inTransaction(services, (tx) => queueDelivery(tx, webhook, 'webhook.test', { id: webhook.id })),
  );
}
