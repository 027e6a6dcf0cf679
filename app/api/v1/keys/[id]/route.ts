import { integratorRoute } from '@/lib/http/routes';
import { revokeKey } from '@/lib/workspace/manage-keys';

export const DELETE = integratorRoute('revokeKey', ({ services, key, params }) =>
  revokeKey(services, key, params.id),
);
