import type { Direction, Pose } from '@/lib/vision/motion/pose';

const LEAD_IN_MS = 1500;
/** Out and back, with time to read what comes next. */
const MOVE_MS = 3200;
const POSES: Record<Direction, Pose> = {
  left: { yaw: 26, pitch: 0 },
  right: { yaw: -26, pitch: 0 },
  up: { yaw: 0, pitch: 19 },
  down: { yaw: 0, pitch: -19 },
};

/** Where the head should be by now. It leads someone whose face the page cannot see; the server still can. */
export function pacedPose(moves: Direction[], elapsedMs: number): Pose {
  const place = (elapsedMs - LEAD_IN_MS) / MOVE_MS;
  const move = moves[Math.floor(place)];
  if (!move) return { yaw: 0, pitch: 0 };
  const share = Math.min(1, 1.25 * (1 - Math.abs(2 * (place % 1) - 1)));
  return { yaw: POSES[move].yaw * share, pitch: POSES[move].pitch * share };
}

export const isLeadingIn = (elapsedMs: number): boolean => elapsedMs < LEAD_IN_MS - 300;
