import { integratorRoute } from '@/lib/http/routes';
import { revokeToken } from '@/lib/verification/age-tokens/validate-token';

export const POST = integratorRoute('revokeToken', ({ services, key, input }) =>
  revokeToken(services, key, input.token),
);
