import { integratorRoute } from '@/lib/http/routes';
import { createKey, listKeys } from '@/lib/workspace/manage-keys';

export const GET = integratorRoute('listKeys', ({ services, key, input }) => listKeys(services, key, input));

export const POST = integratorRoute('createKey', ({ services, key, input }) =>
  createKey(services, key, input),
);
