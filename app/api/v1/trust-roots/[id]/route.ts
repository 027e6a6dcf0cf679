import { integratorRoute } from '@/lib/http/routes';
import { removeRoot, updateRoot } from '@/lib/workspace/wallets/trust-roots';

export const PATCH = integratorRoute('updateTrustRoot', ({ services, key, params, input }) =>
  updateRoot(services, key, params.id, input),
);

export const DELETE = integratorRoute('removeTrustRoot', ({ services, key, params }) =>
  removeRoot(services, key, params.id),
);
