import { verificationRoute } from '@/lib/http/routes';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const GET = verificationRoute(({ services, verification }) =>
  presentVerification(services, verification),
);
