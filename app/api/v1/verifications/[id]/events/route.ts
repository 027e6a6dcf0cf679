import { verificationRoute } from '@/lib/http/routes';
import { listEvents } from '@/lib/verification/change/audit-trail';

export const GET = verificationRoute('listEvents', async ({ services, verification }) => ({
  data: await listEvents(services, verification),
}));
