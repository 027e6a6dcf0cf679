import { captureRoute } from '@/lib/http/capture-route';
import { captureState } from '@/lib/http/capture-state';
import { eventStream } from '@/lib/http/event-stream';

export const GET = captureRoute(async (call) =>
  eventStream(call.services, call.verification.id, () => captureState(call)),
);
