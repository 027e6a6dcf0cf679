import { alertRoute } from '@/lib/http/routes';
import { resolveAlert } from '@/lib/verification/monitor/resolve-alert';

export const POST = alertRoute('resolveAlert', ({ services, alert, reviewer, input }) =>
  resolveAlert(services, alert, reviewer, input),
);
