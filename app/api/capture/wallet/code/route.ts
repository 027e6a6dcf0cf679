import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { readJson } from '@/lib/http/read-json';
import { walletCodeBody } from '@/lib/http/schemas/verifications';
import { claimLinkAnswer } from '@/lib/verification/wallet/take-answer';

export const POST = captureRoute(async (call) => {
  const { code } = await readJson(call.request, walletCodeBody);
  await claimLinkAnswer(call.services, call.verification, call.holder, code);
  return captureState(call);
});
