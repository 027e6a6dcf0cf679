import { integratorRoute } from '@/lib/http/routes';
import { listAuditLog } from '@/lib/workspace/audit-log';

export const GET = integratorRoute('listAuditLog', ({ services, key, input }) =>
  listAuditLog(services, key, input),
);
