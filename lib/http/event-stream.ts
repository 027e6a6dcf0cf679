import { RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/store/services';

/** Keeps proxies from closing a quiet stream, and catches a change whose signal was lost. */
const HEARTBEAT_MS = 10_000;

/** Server-sent events: what `read` gives, now and whenever it changes, until it fails or the client leaves. */
export function eventStream(services: Services, topic: string, read: () => Promise<object>): Response {
  const encoder = new TextEncoder();
  let isOpen = true;
  let isStale = true;
  let wake = (): void => {};
  const markStale = (): void => {
    isStale = true;
    wake();
  };
  const stopListening = services.signals.on(topic, markStale);
  const heartbeat = setInterval(markStale, HEARTBEAT_MS).unref();
  let last = '';

  function stop(): void {
    isOpen = false;
    stopListening();
    clearInterval(heartbeat);
    wake();
  }

  async function nextChunk(): Promise<string> {
    isStale = false;
    try {
      const data = JSON.stringify(await read());
      const chunk = data === last ? ':\n\n' : `event: state\ndata: ${data}\n\n`;
      last = data;
      return chunk;
    } catch (error) {
      if (!(error instanceof RequestError)) services.log.error({ error }, 'event stream failed');
      const code = error instanceof RequestError ? error.code : 'internal_error';
      stop();
      return `event: error\ndata: ${JSON.stringify({ code })}\n\n`;
    }
  }

  let isCancelled = false;
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      if (!isStale)
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      const chunk = isOpen ? await nextChunk() : '';
      if (isCancelled) return;
      controller.enqueue(encoder.encode(chunk));
      if (!isOpen) controller.close();
    },
    cancel() {
      isCancelled = true;
      stop();
    },
  });
  return new Response(body, {
    headers: {
      'Content-Type': 'text/event-stream',
      // Compression and nginx would otherwise hold events back.
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    },
  });
}
