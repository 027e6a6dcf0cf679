import { randomBytes } from 'node:crypto';
import { and, isNull } from 'drizzle-orm';
import { Webhook as Signer } from 'standardwebhooks';
import { SECOND } from '@/lib/platform/clock';
import { newId } from '@/lib/platform/ids';
import { type Webhook, webhooks } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { type Scope, scopeOf, within } from '@/lib/workspace/scope';

export function newSecret({ masterKey }: Services, webhookId: string): Uint8Array {
  return masterKey.sealJson(`whsec_${randomBytes(32).toString('base64')}`, webhookId);
}

export function secretOf({ masterKey }: Services, { id, secret }: Pick<Webhook, 'id' | 'secret'>): string {
  return masterKey.openJson(secret, id);
}

export function newWebhook(services: Services, scope: Scope): typeof webhooks.$inferInsert {
  const id = newId('whk');
  return { id, ...scopeOf(scope), secret: newSecret(services, id), createdAt: services.clock.now() };
}

/** The row that stands for every verification's own `webhook_url`. It is made on first use. */
export async function defaultWebhook(services: Services, scope: Scope): Promise<Webhook> {
  const [found] = await services.db
    .select()
    .from(webhooks)
    .where(and(within(webhooks, scope), isNull(webhooks.url)));
  if (found) return found;
  await services.db.insert(webhooks).values(newWebhook(services, scope)).onConflictDoNothing();
  return defaultWebhook(services, scope);
}

/** The Standard Webhooks headers. For a while after a rotation, both secrets sign. */
export function signedHeaders(
  services: Services,
  webhook: Webhook,
  messageId: string,
  body: string,
): Record<string, string> {
  const { id, secret, previousSecret, previousUntil } = webhook;
  const overlaps = previousSecret && previousUntil && previousUntil > services.clock.now();
  // The receiver compares this with its own clock.
  const sentAt = new Date();
  const signatures = (overlaps ? [secret, previousSecret] : [secret]).map((sealed) =>
    new Signer(secretOf(services, { id, secret: sealed })).sign(messageId, sentAt, body),
  );
  return {
    'webhook-id': messageId,
    'webhook-timestamp': String(Math.floor(sentAt.getTime() / SECOND)),
    'webhook-signature': signatures.join(' '),
  };
}
