import { and, eq, isNotNull } from 'drizzle-orm';
import { newId } from '@/lib/platform/ids';
import { type Delivery, deliveries, type Verification, type Webhook, webhooks } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { within } from '@/lib/workspace/scope';
import { EVENT_TYPES } from './event-types';
import { defaultWebhook } from './secrets';

export function webhookUrlOf({ masterKey }: Services, { id, webhookUrl }: Verification): string | null {
  return webhookUrl && masterKey.openJson<string>(webhookUrl, `${id} webhook`);
}

export async function queueDelivery(
  tx: Services,
  webhook: Webhook,
  type: string,
  data: Record<string, unknown>,
  verificationId?: string,
): Promise<Delivery> {
  const now = tx.clock.now();
  const payload = { type, timestamp: now.toISOString(), data };
  const [delivery] = await tx.db
    .insert(deliveries)
    .values({
      id: newId('msg'),
      webhookId: webhook.id,
      verificationId,
      payload,
      status: 'pending',
      nextAttemptAt: now,
      createdAt: now,
    })
    .returning();
  if (!delivery) throw new Error('The delivery was not stored.');
  await tx.jobs.enqueue(tx.db, 'deliver', { deliveryId: delivery.id });
  return delivery;
}

/** Queues an event for every endpoint that wants it. Does nothing for an event that is not a webhook type. */
export async function announce(
  tx: Services,
  verification: Verification,
  event: string,
  extra: object = {},
): Promise<void> {
  const type = EVENT_TYPES.find((known) => known === `verification.${event}`);
  if (!type) return;
  // Shared locks, so that an endpoint deleted at this moment cannot fail the change that is being announced.
  const endpoints = await tx.db
    .select()
    .from(webhooks)
    .where(and(within(webhooks, verification), isNotNull(webhooks.url), eq(webhooks.isEnabled, true)))
    .for('key share');
  const wanting = endpoints.filter(({ events }) => events?.includes(type) ?? true);
  if (verification.webhookUrl) wanting.push(await defaultWebhook(tx, verification));

  const { id, status, reason, externalRef, workflow, isSandbox, revision } = verification;
  const data = {
    id,
    status,
    reason,
    external_ref: externalRef,
    workflow_id: workflow.id,
    is_sandbox: isSandbox,
    revision,
    ...extra,
  };
  for (const webhook of wanting) await queueDelivery(tx, webhook, type, data, id);
}
