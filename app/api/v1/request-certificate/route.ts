import { integratorRoute } from '@/lib/http/routes';
import {
  getRequestCertificate,
  removeRequestCertificate,
  setRequestCertificate,
} from '@/lib/workspace/wallets/request-certificate';

export const GET = integratorRoute('getRequestCertificate', ({ services, key }) =>
  getRequestCertificate(services, key),
);

export const POST = integratorRoute('setRequestCertificate', ({ services, key, input }) =>
  setRequestCertificate(services, key, input),
);

export const DELETE = integratorRoute('removeRequestCertificate', ({ services, key }) =>
  removeRequestCertificate(services, key),
);
