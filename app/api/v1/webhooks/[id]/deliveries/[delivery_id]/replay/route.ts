import { replayDelivery } from '@/lib/delivery/webhooks/delivery-log';
import { webhookRoute } from '@/lib/http/routes';

export const POST = webhookRoute('replayDelivery', ({ services, params, webhook }) =>
  replayDelivery(services, webhook, params.delivery_id),
);
