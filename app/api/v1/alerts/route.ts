import { integratorRoute } from '@/lib/http/routes';
import { listAlerts } from '@/lib/screening/monitoring/alerts';

export const GET = integratorRoute('listAlerts', ({ services, key, input }) =>
  listAlerts(services, key, input),
);
