import type { Hint } from './choose-hint';
import type { Subject } from './guide';
import { steadyHint } from './steady-hint';
import { callWorker, grabFrame } from './worker-client';

/** The rest between frames: often enough to feel live, and rare enough to spare a slow phone. */
const REST_MS = 90;
const REST_AFTER_FAILURE_MS = 2000;

export const FIRST_HINT: Record<Subject, Hint> = {
  passport: 'place_document',
  card_front: 'place_document',
  card_back: 'turn_over',
  face: 'place_face',
};

/** Guidance is a help, never a need: without it, the person has the shutter. */
const ignore = (): void => {};

/** Starts the worker, which fetches the face detector, and drops any frame that it holds. */
export function prepareGuidance(): void {
  callWorker('reset').catch(ignore);
}

/** Lets the worker recognise the front, so that it is not taken again as the back. */
export function rememberFront(photo: Blob): void {
  callWorker('rememberFront', photo).catch(ignore);
}

/** Has frames judged one at a time, until `onAnswer` returns true. Returns the way to stop. */
function watchFrames<Answer>(
  video: HTMLVideoElement,
  judge: (frame: VideoFrame | ImageBitmap) => Promise<Answer>,
  onAnswer: (answer: Answer) => boolean,
): () => void {
  let isStopped = false;
  async function next(): Promise<void> {
    if (isStopped) return;
    const answer = await grabFrame(video)
      .then(judge)
      .catch(() => null);
    if (!isStopped && !(answer && onAnswer(answer)))
      setTimeout(next, answer ? REST_MS : REST_AFTER_FAILURE_MS);
  }
  void next();
  return () => {
    isStopped = true;
  };
}

interface Listener {
  onHint(hint: Hint): void;
  onPhoto(photo: Blob): void;
}

/** Gives hints until the photo has taken itself. Returns the way to stop. */
export function guideCamera(video: HTMLVideoElement, subject: Subject, listener: Listener): () => void {
  const steady = steadyHint(FIRST_HINT[subject], performance.now());
  prepareGuidance();
  const stop = watchFrames(
    video,
    (frame) => callWorker('guide', frame, subject),
    ({ hint, photo }) => {
      listener.onHint(steady(hint, performance.now()));
      if (photo) listener.onPhoto(photo);
      return photo !== null;
    },
  );
  return () => {
    stop();
    prepareGuidance();
  };
}
