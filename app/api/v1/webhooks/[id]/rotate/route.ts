import { rotateSecret } from '@/lib/delivery/webhooks/endpoints';
import { webhookRoute } from '@/lib/http/routes';

export const POST = webhookRoute('rotateSecret', ({ services, webhook, input }) =>
  rotateSecret(services, webhook, input.overlap_seconds),
);
