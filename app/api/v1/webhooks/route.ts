import { createWebhook, listWebhooks } from '@/lib/delivery/webhooks/endpoints';
import { integratorRoute } from '@/lib/http/routes';

export const GET = integratorRoute('listWebhooks', ({ services, key, input }) =>
  listWebhooks(services, key, input),
);

export const POST = integratorRoute('createWebhook', ({ services, key, input }) =>
  createWebhook(services, key, input),
);
