import { respond } from '@/lib/http/respond';
import { publicKeys } from '@/lib/verification/age-tokens/signing-key';

export const GET = (): Promise<Response> =>
  respond(async (services, headers) => {
    headers.set('Cache-Control', 'public, max-age=300');
    return publicKeys(services);
  });
