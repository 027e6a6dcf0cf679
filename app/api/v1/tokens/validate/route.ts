import { integratorRoute } from '@/lib/http/routes';
import { validateToken } from '@/lib/verification/age-tokens/validate-token';

export const POST = integratorRoute('validateToken', ({ services, key, input }) =>
  validateToken(services, key, input.token),
);
