import { and, eq, isNotNull } from 'drizzle-orm';
import { fromNow, SECOND } from '@/lib/platform/clock';
import { type Page, type Paging, readPage } from '@/lib/platform/database/paging';
import { RequestError } from '@/lib/platform/request-error';
import { type Webhook, webhooks } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { type Scope, within } from '@/lib/workspace/scope';
import { assertReachable } from './allowed-targets';
import { defaultWebhook, newSecret, newWebhook, secretOf } from './secrets';

const MAX_ENDPOINTS = 20;
/** The id under which the secret and the log of all `webhook_url` deliveries are found. */
const DEFAULT_ID = 'default';

export interface WebhookView {
  id: string;
  url: string | null;
  events: string[] | null;
  enabled: boolean;
  created_at: string;
  secret?: string;
}

interface Settings {
  url?: string;
  events?: string[] | null;
  enabled?: boolean;
}

export function describeWebhook({ id, url, events, isEnabled, createdAt }: Webhook): WebhookView {
  return { id: url ? id : DEFAULT_ID, url, events, enabled: isEnabled, created_at: createdAt.toISOString() };
}

function presentWithSecret(services: Services, webhook: Webhook): Required<WebhookView> {
  return { ...describeWebhook(webhook), secret: secretOf(services, webhook) };
}

/** The default endpoint is never created by a call, so reading it is what shows its secret. */
export function presentWebhook(services: Services, webhook: Webhook): WebhookView {
  return webhook.url ? describeWebhook(webhook) : presentWithSecret(services, webhook);
}

function orNotFound([webhook]: Webhook[]): Webhook {
  if (!webhook) throw new RequestError('not_found', 'There is no webhook with this id.');
  return webhook;
}

export function assertHasUrl({ url }: Webhook): void {
  if (!url)
    throw new RequestError(
      'invalid_state',
      "The default webhook only signs what goes to a verification's webhook_url.",
    );
}

export async function findWebhook(services: Services, scope: Scope, id: string): Promise<Webhook> {
  if (id === DEFAULT_ID) return defaultWebhook(services, scope);
  return orNotFound(
    await services.db
      .select()
      .from(webhooks)
      .where(and(within(webhooks, scope), eq(webhooks.id, id))),
  );
}

export function listWebhooks({ db }: Services, scope: Scope, paging: Paging): Promise<Page<WebhookView>> {
  return readPage(
    db,
    webhooks,
    and(within(webhooks, scope), isNotNull(webhooks.url)),
    webhooks.createdAt,
    paging,
    describeWebhook,
  );
}

export async function createWebhook(
  services: Services,
  scope: Scope,
  { url, events }: Settings & { url: string },
): Promise<Required<WebhookView>> {
  assertReachable(services.config, 'url', url);
  if ((await listWebhooks(services, scope, { limit: 1, offset: 0 })).pagination.total >= MAX_ENDPOINTS) {
    throw new RequestError('limit_reached', `A workspace has at most ${MAX_ENDPOINTS} webhooks.`);
  }
  const created = await services.db
    .insert(webhooks)
    .values({ ...newWebhook(services, scope), url, events })
    .returning();
  return presentWithSecret(services, orNotFound(created));
}

async function change({ db }: Services, { id }: Webhook, fields: Partial<Webhook>): Promise<Webhook> {
  return orNotFound(await db.update(webhooks).set(fields).where(eq(webhooks.id, id)).returning());
}

export async function updateWebhook(
  services: Services,
  webhook: Webhook,
  { url, events, enabled = webhook.isEnabled }: Settings,
): Promise<WebhookView> {
  assertHasUrl(webhook);
  if (url) assertReachable(services.config, 'url', url);
  return describeWebhook(await change(services, webhook, { url, events, isEnabled: enabled }));
}

export async function deleteWebhook({ db }: Services, webhook: Webhook): Promise<WebhookView> {
  assertHasUrl(webhook);
  await db.delete(webhooks).where(eq(webhooks.id, webhook.id));
  return describeWebhook(webhook);
}

export async function rotateSecret(
  services: Services,
  webhook: Webhook,
  overlapSeconds: number,
): Promise<Required<WebhookView>> {
  const previousUntil = fromNow(services.clock, overlapSeconds * SECOND);
  const secret = newSecret(services, webhook.id);
  return presentWithSecret(
    services,
    await change(services, webhook, { secret, previousSecret: webhook.secret, previousUntil }),
  );
}
