import { type Direction, type Pose, poseAt } from '@/lib/vision/motion/pose';

const LEAD_IN_MS = 1500;
/** Out and back, with time to read what comes next. */
const MOVE_MS = 3200;
const AHEAD = { yaw: 0, pitch: 0 };
/** In clear moves: just past what the page counts as made. */
const FAR_END = 1.08;

/** Where the head should be by now. It leads someone whose face the page cannot see; the server still can. */
export function pacedPose(moves: Direction[], elapsedMs: number): Pose {
  const place = (elapsedMs - LEAD_IN_MS) / MOVE_MS;
  const move = moves[Math.floor(place)];
  if (!move) return AHEAD;
  const share = Math.min(1, 1.25 * (1 - Math.abs(2 * (place % 1) - 1)));
  return poseAt(AHEAD, move, FAR_END * share);
}

export const isLeadingIn = (elapsedMs: number): boolean => elapsedMs < LEAD_IN_MS - 300;
