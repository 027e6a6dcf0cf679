import { captureRoute } from '@/lib/http/capture-route';
import { keepAlive } from '@/lib/verification/links/keep-alive';

export const POST = captureRoute(async ({ services, verification, holder }) => {
  await keepAlive(services, verification.id, holder);
  return {};
});
