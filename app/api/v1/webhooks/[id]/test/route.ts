import { sendTestEvent } from '@/lib/delivery/webhooks/delivery-log';
import { webhookRoute } from '@/lib/http/routes';

export const POST = webhookRoute('sendTestEvent', ({ services, webhook }) =>
  sendTestEvent(services, webhook),
);
