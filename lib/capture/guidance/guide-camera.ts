import type { Hint } from './choose-hint';
import type { WorkerAnswer, WorkerRequest } from './frame-worker';
import type { Subject } from './guide';
import { steadyHint } from './steady-hint';

/** The rest between frames: often enough to feel live, and rare enough to spare a slow phone. */
const REST_MS = 90;

export const FIRST_HINT: Record<Subject, Hint> = {
  passport: 'place_document',
  card_front: 'place_document',
  card_back: 'turn_over',
  face: 'place_face',
};

let worker: Worker | undefined;
let runs = 0;

/** Starts the worker, which fetches the face detector. Call it ahead of the camera. */
export function prepareGuidance(): Worker | undefined {
  try {
    worker ??= Object.assign(new Worker(`${process.env.NEXT_PUBLIC_ASSETS_PATH}/frame-worker.js`), {
      // The next camera screen tries again; this one has its shutter.
      onerror() {
        worker?.terminate();
        worker = undefined;
      },
    });
  } catch {
    worker = undefined;
  }
  return worker;
}

function send(request: WorkerRequest, transfer: Transferable[] = []): void {
  prepareGuidance()?.postMessage(request, transfer);
}

/** Lets the worker recognise the front, so that it is not taken again as the back. */
export function rememberFront(photo: Blob): void {
  send({ type: 'front', photo });
}

interface Listener {
  onHint(hint: Hint): void;
  onPhoto(photo: Blob): void;
}

/** Feeds frames to the worker, one at a time, until it takes a photo. Returns the way to stop. */
export function guideCamera(video: HTMLVideoElement, subject: Subject, listener: Listener): () => void {
  const run = ++runs;
  const steady = steadyHint(FIRST_HINT[subject], performance.now());
  const stopped = new AbortController();
  let timer: number | undefined;

  async function sendFrame(): Promise<void> {
    const image = await createImageBitmap(video).catch(() => null);
    if (stopped.signal.aborted) image?.close();
    else if (image) send({ type: 'frame', run, subject, image }, [image]);
    else timer = window.setTimeout(sendFrame, REST_MS);
  }

  function onAnswer({ data }: MessageEvent<WorkerAnswer>): void {
    if (data.run !== run) return;
    listener.onHint(steady(data.hint, performance.now()));
    if (data.photo) listener.onPhoto(data.photo);
    else timer = window.setTimeout(sendFrame, REST_MS);
  }

  prepareGuidance()?.addEventListener('message', onAnswer, { signal: stopped.signal });
  void sendFrame();
  return () => {
    stopped.abort();
    clearTimeout(timer);
    send({ type: 'stop' });
  };
}
