import { median } from '../statistics';
import { AT_REST, type Direction, isTurn, leaning, type Pose, reach, SLIGHT } from './pose';

/** A pose, with the place of its frame in the clip. */
export interface Posed extends Pose {
  index: number;
}

export interface Sweep<Frame extends Posed = Posed> {
  direction: Direction;
  /** How far it goes, where 1 is a clear move. */
  size: number;
  /** From the frame before it leaves the rest to the first one back. */
  frames: (Frame & { reach: number })[];
}

/** A camera held low or high tilts the resting head. Beyond this, the clip began in the middle of a move. */
const MOST_AT_REST = { yaw: 20, pitch: 30 };
/** Fewer frames than this are single poses, where a lone frame is a move and not a slip of the model. */
const SMOOTH_FROM = 17;
/** Degrees from the rest. */
const SLIPS_FROM = 12;
/** In sizes of a move. The model is unsure beyond, and people who overshoot are quick there. */
const FOLLOWED_UP_TO = 1.75;

/** Far round, the model slips for a lone frame: back to the middle, or to the other profile. A lone peak is real. */
function smoothed<Frame extends Posed>(frames: Frame[], rest: Pose): Frame[] {
  if (frames.length < SMOOTH_FROM) return frames;
  return frames.map((frame, at) => {
    const steady = (axis: keyof Pose): number => {
      const middle = median(
        [frames[at - 1] ?? frame, frame, frames[at + 1] ?? frame].map((one) => one[axis]),
      );
      const isPeak = (frame[axis] - middle) * (middle - rest[axis]) >= 0;
      return isPeak || Math.abs(middle - rest[axis]) < SLIPS_FROM ? frame[axis] : middle;
    };
    return { ...frame, yaw: steady('yaw'), pitch: steady('pitch') };
  });
}

export function restOf([first]: Pose[]): Pose {
  const held = (axis: keyof Pose): number =>
    first && Math.abs(first[axis]) <= MOST_AT_REST[axis] ? first[axis] : 0;
  return { yaw: held('yaw'), pitch: held('pitch') };
}

/** The model's pitch wanders as the head turns, so a nod never ends a turn. A turn that outgrows a nod ends it. */
function nextDirection(pose: Pose, rest: Pose, current: Direction | null): Direction | null {
  const furthest = leaning(pose, rest);
  const fresh = reach(pose, rest, furthest) >= SLIGHT ? furthest : null;
  if (!current || reach(pose, rest, current) <= AT_REST) return fresh;
  return !isTurn(current) && fresh && isTurn(fresh) ? fresh : current;
}

/** Each time that the head leaves its rest, in order. */
export function findMoves<Frame extends Posed>(seen: Frame[]): Sweep<Frame>[] {
  const rest = restOf(seen);
  const frames = smoothed(seen, rest);
  const spans: { direction: Direction; from: number; to: number }[] = [];
  let current: Direction | null = null;
  for (const [at, frame] of frames.entries()) {
    const direction = nextDirection(frame, rest, current);
    const last = spans.at(-1);
    if (last && direction && direction === current) last.to = at;
    else if (direction) spans.push({ direction, from: at, to: at });
    current = direction;
  }
  return spans.map(({ direction, from, to }) => {
    const all = frames.map((frame) => ({ ...frame, reach: reach(frame, rest, direction) }));
    const size = Math.max(...all.slice(from, to + 1).map((frame) => frame.reach));
    // The way out and the way back belong to it for as long as the head is still on them.
    const leadsOn = (at: number, step: number): boolean =>
      (all[at]?.reach ?? 0) > 0 && (all[at + step]?.reach ?? Infinity) < (all[at]?.reach ?? 0);
    let [start, end] = [Math.max(from - 1, 0), Math.min(to + 1, all.length - 1)];
    while (leadsOn(start, -1)) start--;
    while (leadsOn(end, 1)) end++;
    return { direction, size, frames: all.slice(start, end + 1) };
  });
}

/** The largest share of the way that no frame shows, going out or coming back. Near 1 for a cut. */
export function largestJump({ size, frames }: Sweep): number {
  const way = Math.min(size, FOLLOWED_UP_TO);
  const shown = [0, 1, ...frames.map((frame) => Math.min(Math.max(frame.reach / way, 0), 1))].sort(
    (a, b) => a - b,
  );
  return Math.max(...shown.map((share, at) => share - (shown[at - 1] ?? 0)));
}

/** The frame nearest to a reach. */
export function frameNear<Frame extends Posed>(
  { frames }: Sweep<Frame>,
  wanted: number,
): Frame & { reach: number } {
  return frames.reduce((best, next) =>
    Math.abs(next.reach - wanted) < Math.abs(best.reach - wanted) ? next : best,
  );
}

export const halfway = <Frame extends Posed>(sweep: Sweep<Frame>): Frame & { reach: number } =>
  frameNear(sweep, Math.min(sweep.size, FOLLOWED_UP_TO) / 2);
