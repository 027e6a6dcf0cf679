import { verificationRoute } from '@/lib/http/routes';
import { assessRisk } from '@/lib/verification/decide/assess-risk';

export const GET = verificationRoute('getRisk', ({ services, verification }) =>
  assessRisk(services, verification),
);
