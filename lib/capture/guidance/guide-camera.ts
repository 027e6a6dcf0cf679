import type { Hint } from './choose-hint';
import type { Guidance, Shot } from './guidance';
import type { Subject } from './guide';
import { steadyHint } from './steady-hint';
import { callWorker, grabFrame } from './worker-client';

/** The rest between frames: often enough to feel live, and rare enough to spare a slow phone. */
const REST_MS = 90;
const REST_AFTER_FAILURE_MS = 2000;

/** Something counts as in view for this long after it was last seen, so that the guide does not flicker. */
const LOST_MS = 600;

const FIRST_HINT: Record<Subject, Hint> = {
  passport: 'place_document',
  card_front: 'place_document',
  card_back: 'turn_over',
  face: 'place_face',
};

export const firstGuidance = (subject: Subject): Guidance => ({
  hint: FIRST_HINT[subject],
  isFound: false,
  held: 0,
});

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

interface Listener {
  onGuidance(guidance: Guidance): void;
  onShot(shot: Shot): void;
}

/** Has frames judged one at a time, until the photo has taken itself. Returns the way to stop. */
export function guideCamera(video: HTMLVideoElement, subject: Subject, listener: Listener): () => void {
  // The first hint rests on nothing seen, so it gives way without waiting to be read.
  const steady = steadyHint(FIRST_HINT[subject], -Infinity);
  let foundAt = -Infinity;
  let isStopped = false;

  async function next(): Promise<void> {
    if (isStopped) return;
    // A video that has only just started has no frame to give yet.
    const frame = await grabFrame(video).catch(() => null);
    const answer = frame && (await callWorker('guide', frame, subject).catch(() => 'failed' as const));
    if (isStopped) return;
    if (answer && answer !== 'failed') {
      if (answer.shot) return listener.onShot(answer.shot);
      const now = performance.now();
      if (answer.isFound) foundAt = now;
      listener.onGuidance({
        hint: steady(answer.hint, now),
        isFound: now - foundAt < LOST_MS,
        held: answer.held,
      });
    }
    setTimeout(next, answer === 'failed' ? REST_AFTER_FAILURE_MS : REST_MS);
  }

  prepareGuidance();
  void next();
  return () => {
    isStopped = true;
    prepareGuidance();
  };
}
