import { deleteWebhook, presentWebhook, updateWebhook } from '@/lib/delivery/webhooks/endpoints';
import { webhookRoute } from '@/lib/http/routes';

export const GET = webhookRoute('getWebhook', async ({ services, webhook }) =>
  presentWebhook(services, webhook),
);

export const PATCH = webhookRoute('updateWebhook', ({ services, webhook, input }) =>
  updateWebhook(services, webhook, input),
);

export const DELETE = webhookRoute('deleteWebhook', ({ services, webhook }) =>
  deleteWebhook(services, webhook),
);
