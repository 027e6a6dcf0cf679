import { integratorRoute } from '@/lib/http/routes';
import { importRoots, listRoots } from '@/lib/workspace/wallets/trust-roots';

export const GET = integratorRoute('listTrustRoots', ({ services, key, input }) =>
  listRoots(services, key, input),
);

export const POST = integratorRoute('importTrustRoots', ({ services, key, input }) =>
  importRoots(services, key, 'file' in input ? input.file : [Buffer.from(input.certificate)], input),
);
