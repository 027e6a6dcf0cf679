import { verificationRoute } from '@/lib/http/routes';
import { presentResult } from '@/lib/verification/views/present-result';

export const GET = verificationRoute('getResult', ({ services, verification }) =>
  presentResult(services, verification),
);
