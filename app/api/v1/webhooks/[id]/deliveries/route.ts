import { listDeliveries } from '@/lib/delivery/webhooks/delivery-log';
import { webhookRoute } from '@/lib/http/routes';

export const GET = webhookRoute('listDeliveries', ({ services, webhook, input }) =>
  listDeliveries(services, webhook, input),
);
