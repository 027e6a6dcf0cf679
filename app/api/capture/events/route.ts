import { captureState } from '@/lib/http/capture-state';
import { eventStream } from '@/lib/http/event-stream';
import { captureRoute } from '@/lib/http/routes';

export const GET = captureRoute(async (call) =>
  eventStream(call.services, call.verification.id, () => captureState(call)),
);
