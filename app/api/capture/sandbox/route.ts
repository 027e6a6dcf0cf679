import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { readJson } from '@/lib/http/read-json';
import { testOutcomeBody } from '@/lib/http/schemas/verifications';
import { chooseTestOutcome } from '@/lib/verification/decide/choose-test-outcome';

export const POST = captureRoute(async (call) => {
  await chooseTestOutcome(
    call.services,
    call.verification.id,
    await readJson(call.request, testOutcomeBody),
    'person',
  );
  return captureState(call);
});
