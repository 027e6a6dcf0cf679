import { verificationRoute } from '@/lib/http/routes';
import { assessRisk } from '@/lib/verification/assess-risk';

export const GET = verificationRoute('getRisk', ({ services, verification }) =>
  assessRisk(services, verification),
);
