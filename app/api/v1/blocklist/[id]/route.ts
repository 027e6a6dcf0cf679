import { itemRoute } from '@/lib/http/routes';
import { removeFromBlocklist } from '@/lib/screening/blocklist';

export const DELETE = itemRoute(({ services, workspaceId, id }) =>
  removeFromBlocklist(services, workspaceId, id),
);
