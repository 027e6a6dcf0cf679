import type { Pose } from '@/lib/vision/motion/pose';

/** Eight for each move keep the steps small, and the upload and the server's work with them. */
export const MOST_FRAMES = 32;
/** Degrees. The server has no use for what lies further round. */
const USEFUL_UP_TO = 45;

const useful = (angle: number): number => Math.min(Math.max(angle, -USEFUL_UP_TO), USEFUL_UP_TO);
const step = (a: Pose, b: Pose): number =>
  Math.hypot(useful(a.yaw) - useful(b.yaw), useful(a.pitch) - useful(b.pitch));

/** Adds a frame, and drops the one that the head moved least around if there are now too many. The ends stay. */
export function addFrame<Frame extends Pose>(frames: Frame[], frame: Frame): Frame[] {
  const all = [...frames, frame];
  if (all.length <= MOST_FRAMES) return all;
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
