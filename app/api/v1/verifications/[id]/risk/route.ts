import { verificationRoute } from '@/lib/http/routes';
import { assessRisk } from '@/lib/verification/assess-risk';

export const GET = verificationRoute(({ services, verification }) => assessRisk(services, verification));
