/** Time to read the screen, and for the camera to set its focus and exposure. */
const SETTLE_MS = 1800;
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

function movement(a: number[], b: number[]): number {
  return a.reduce((sum, level, cell) => sum + Math.abs(level - (b[cell] ?? 0)), 0) / a.length;
}

/**
 * Takes frames one by one, and returns the sharpest of a run that has been good and still for long
 * enough. Every frame that it does not return is handed to `discard`, at the latest on `reset`.
 */
export function autoShutter<Frame extends Candidate>(
  startedAt: number,
  discard: (frame: Frame) => void,
): { offer(frame: Frame): Frame | null; reset(): void } {
  let run: { best: Frame; since: number; frames: number; last: number[] } | null = null;

  function reset(): void {
    if (run) discard(run.best);
    run = null;
  }

  function offer(frame: Frame): Frame | null {
    if (!frame.isGood || (run && movement(frame.thumbnail, run.last) >= STILL_BELOW)) reset();
    if (!frame.isGood) {
      discard(frame);
      return null;
    }
    run ??= { best: frame, since: frame.time, frames: 0, last: [] };
    run.frames++;
    run.last = frame.thumbnail;
    if (frame !== run.best) {
      const isSharper = frame.sharpness >= run.best.sharpness;
      discard(isSharper ? run.best : frame);
      if (isSharper) run.best = frame;
    }
    const isDue =
      frame.time - startedAt >= SETTLE_MS && frame.time - run.since >= STILL_MS && run.frames >= STILL_FRAMES;
    if (!isDue) return null;
    const { best } = run;
    run = null;
    return best;
  }

  return { offer, reset };
}
