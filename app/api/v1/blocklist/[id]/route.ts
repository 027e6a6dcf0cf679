import { integratorRoute } from '@/lib/http/routes';
import { removeFromBlocklist } from '@/lib/screening/blocklist';

export const DELETE = integratorRoute('unblock', ({ services, key, params }) =>
  removeFromBlocklist(services, key, params.id),
);
