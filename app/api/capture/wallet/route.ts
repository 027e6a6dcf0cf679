import { captureRoute } from '@/lib/http/capture-route';
import { requestCredential } from '@/lib/verification/wallet/request-credential';

export const POST = captureRoute(
  ({ services, verification, holder }) => requestCredential(services, verification.id, holder),
  201,
);
