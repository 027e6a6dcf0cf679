import { captureState } from '@/lib/http/capture-state';
import { captureRoute } from '@/lib/http/routes';
import { handOff, takeBack } from '@/lib/verification/links/hand-off';

export const POST = captureRoute(({ services, verification, holder }) =>
  handOff(services, verification.id, holder),
);

export const DELETE = captureRoute(async (call) => {
  await takeBack(call.services, call.verification.id, call.holder);
  return captureState(call);
});
