/** Time to read the screen, and for the camera to set its focus and exposure. */
const SETTLE_MS = 1400;
const STILL_MS = 700;
const STILL_FRAMES = 3;
/** The mean change between thumbnails, in grey levels, that a steady hand stays under. */
const STILL_BELOW = 7;

export interface Candidate {
  isGood: boolean;
  sharpness: number;
  thumbnail: number[];
  time: number;
}

export interface Verdict<Frame> {
  taken: Frame | null;
  /** How far the run has got towards the photo, from 0 to 1. */
  held: number;
}

function movement(a: number[], b: number[]): number {
  return a.reduce((sum, level, cell) => sum + Math.abs(level - (b[cell] ?? 0)), 0) / a.length;
}

/**
 * Takes frames one by one, and takes the sharpest of a run that has been good and still for long
 * enough. Every frame that it does not take is handed to `discard`, at the latest on `reset`.
 */
export function autoShutter<Frame extends Candidate>(
  startedAt: number,
  discard: (frame: Frame) => void,
): { offer(frame: Frame): Verdict<Frame>; reset(): void } {
  let run: { best: Frame; since: number; frames: number; last: number[] } | null = null;

  function reset(): void {
    if (run) discard(run.best);
    run = null;
  }

  function offer(frame: Frame): Verdict<Frame> {
    if (!frame.isGood || (run && movement(frame.thumbnail, run.last) >= STILL_BELOW)) reset();
    if (!frame.isGood) {
      discard(frame);
      return { taken: null, held: 0 };
    }
    run ??= { best: frame, since: frame.time, frames: 0, last: [] };
    run.frames++;
    run.last = frame.thumbnail;
    if (frame !== run.best) {
      const isSharper = frame.sharpness >= run.best.sharpness;
      discard(isSharper ? run.best : frame);
      if (isSharper) run.best = frame;
    }
    const due = Math.max(startedAt + SETTLE_MS, run.since + STILL_MS);
    if (frame.time < due || run.frames < STILL_FRAMES)
      return { taken: null, held: Math.min((frame.time - run.since) / (due - run.since), 1) };
    const { best } = run;
    run = null;
    return { taken: best, held: 1 };
  }

  return { offer, reset };
}
