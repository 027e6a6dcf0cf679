import { type Pose, reach } from '@/lib/vision/motion/pose';

/** Eight for each move keep the steps small, and the upload and the server's work with them. */
export const MOST_FRAMES = 32;
/** In clear moves. Frames further round tell the server little, so they count as one place. */
const USEFUL_UP_TO = 1.5;

/** Adds a frame, and drops the one that the head moved least around if there are now too many. The ends stay. */
export function addFrame<Frame extends Pose>(frames: Frame[], frame: Frame): Frame[] {
  const all = [...frames, frame];
  if (all.length <= MOST_FRAMES) return all;
  const [rest = frame] = all;
  const useful = (share: number): number => Math.min(Math.max(share, -USEFUL_UP_TO), USEFUL_UP_TO);
  const step = (a: Pose, b: Pose): number =>
    Math.max(
      ...(['left', 'up'] as const).map((way) =>
        Math.abs(useful(reach(a, rest, way)) - useful(reach(b, rest, way))),
      ),
    );
  const moved = all.map((own, at) => {
    const [before, after] = [all[at - 1], all[at + 1]];
    if (!before || !after) return Infinity;
    // The far end of a move counts twice over, so that it outlasts the frames on the way.
    const detour = step(before, own) + step(own, after) - step(before, after);
    return step(before, after) + 2 * detour;
  });
  const least = moved.indexOf(Math.min(...moved));
  return all.filter((_, at) => at !== least);
}
