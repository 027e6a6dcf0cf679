import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { readBrowserAnswer } from '@/lib/http/wallet-routes';
import { takeBrowserAnswer } from '@/lib/verification/wallet/take-answer';

export const POST = captureRoute(async (call) => {
  await takeBrowserAnswer(
    call.services,
    call.verification.id,
    call.holder,
    await readBrowserAnswer(call.request),
  );
  return captureState(call);
});
