import type { FrameMarks, MotionEvidence, Move } from './evidence';
import { alignFace } from './face/align-face';
import { thumbnailOf } from './face/describe-face';
import { glanceAtLiveness } from './face/measure-liveness';
import { pictureLikeness } from './face/picture-likeness';
import { findMoves, frameNear, largestJump, type Sweep } from './motion/find-moves';
import { followFace } from './motion/follow-face';
import { markFrame } from './motion/mark-frames';
import { measureNovelty } from './motion/measure-novelty';
import { measureRelief } from './motion/measure-relief';
import { isTurn } from './motion/pose';
import { type Clip, openClip } from './motion/sheet';
import { type Tracked, trackHead } from './motion/track-head';
import { quantile, spread } from './statistics';
import type { Sheet } from './vision';

/** A few frames settle most clips. Where one of them scores under `doubt`, many more are asked. */
const LIVENESS_FRAMES = { few: 6, many: 24, doubt: 0.1 };
/** A screen gives itself away in some frames only, by its edge or a reflection. */
const WORST_SHARE = 0.25;
/** In sizes of a move. A head at rest before a fixed camera looks the same from one recording to the next. */
const MARKED_FROM = 0.5;
const MOST_MARKED = 60;
/** More than any challenge asks for. */
const MOST_COMPARED = 8;

async function describeMove(clip: Clip, sweep: Sweep<Tracked>): Promise<Move> {
  const { direction, size } = sweep;
  return {
    direction,
    size,
    jump: largestJump(sweep),
    novelty: isTurn(direction) ? await measureNovelty(clip, sweep) : null,
  };
}

async function measureRepetition(clip: Clip, sweeps: Sweep<Tracked>[]): Promise<number> {
  const thumbnails = new Map<string, string>();
  let highest = 0;
  for (const sweep of sweeps.filter(({ direction }) => isTurn(direction)).slice(0, MOST_COMPARED)) {
    const { index, box } = frameNear(sweep, sweep.size);
    const image = await clip.frame(index);
    const thumbnail = thumbnailOf(image, (await alignFace(image, box)).square);
    const earlier = thumbnails.get(sweep.direction);
    if (earlier) highest = Math.max(highest, pictureLikeness(earlier, thumbnail));
    thumbnails.set(sweep.direction, thumbnail);
  }
  return highest;
}

async function measureClipLiveness(clip: Clip, frames: Tracked[]): Promise<number> {
  const scoresOf = async (count: number): Promise<number[]> => {
    const scores: number[] = [];
    for (const { index, box } of spread(frames, count))
      scores.push(await glanceAtLiveness(await clip.frame(index), box));
    return scores;
  };
  const { few, many, doubt } = LIVENESS_FRAMES;
  const first = await scoresOf(few);
  return quantile(Math.min(...first) < doubt ? await scoresOf(many) : first, WORST_SHARE) || 0;
}

/** Estimating the age is a tenth of the work, so it is done only `withAges`. */
export async function analyseMotion(sheets: Sheet[], withAges = false): Promise<MotionEvidence> {
  const clip = openClip(sheets);
  const frames = await trackHead(clip);
  const sweeps = findMoves(frames);

  const moves: Move[] = [];
  for (const sweep of sweeps) moves.push(await describeMove(clip, sweep));
  const marks: FrameMarks[] = [];
  const turned = sweeps.flatMap((sweep) => sweep.frames.filter(({ reach }) => reach >= MARKED_FROM));
  for (const frame of spread(turned, MOST_MARKED))
    marks.push(markFrame(await clip.frame(frame.index), frame));

  return {
    kind: 'motion',
    faceShare: frames.length / clip.length,
    moves,
    relief: await measureRelief(clip, frames),
    repetition: await measureRepetition(clip, sweeps),
    liveness: await measureClipLiveness(clip, frames),
    face: await followFace(clip, frames, sweeps, withAges),
    marks,
  };
}
