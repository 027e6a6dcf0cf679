import { integratorRoute } from '@/lib/http/routes';
import { erasePerson } from '@/lib/verification/erase/erase-person';
import { exportPerson } from '@/lib/verification/find/export-person';

export const GET = integratorRoute('exportPerson', ({ services, key, input }) =>
  exportPerson(services, key, input),
);

export const DELETE = integratorRoute('erasePerson', ({ services, key, input }) =>
  erasePerson(services, key, input.external_ref),
);
