import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { openLink } from '@/lib/verification/links/open-link';

export const GET = captureRoute(async (call) => {
  await openLink(call.services, call);
  return captureState(call);
});
