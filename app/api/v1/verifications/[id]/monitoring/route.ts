import { verificationRoute } from '@/lib/http/routes';
import { endMonitoring } from '@/lib/verification/monitor/end-monitoring';
import { presentVerification } from '@/lib/verification/views/present-verification';

export const DELETE = verificationRoute('endMonitoring', async ({ services, verification }) =>
  presentVerification(services, await endMonitoring(services, verification.id)),
);
