// The capture page guides by these too, so this file imports nothing.

/** Degrees. `yaw` is positive when the nose points to the right of the image, and `pitch` when it points up. */
export interface Pose {
  yaw: number;
  pitch: number;
}

/** As the person feels it. In an unmirrored frame, a turn to their left moves the nose to the right. */
export const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** In degrees from where the head rests. Necks nod less far than they turn. */
const CLEAR = { yaw: 24, pitch: 20 };
const AXES = { left: ['yaw', 1], right: ['yaw', -1], up: ['pitch', 1], down: ['pitch', -1] } as const;

/** As shares of a clear move: the least that counts when it was asked for, and where a move is over. */
export const SLIGHT = 0.62;
export const AT_REST = 0.45;

export const isTurn = (direction: Direction): direction is 'left' | 'right' =>
  direction === 'left' || direction === 'right';

/** How far the head is from its rest in one direction, where 1 is a clear move. Negative the other way. */
export function reach(pose: Pose, rest: Pose, direction: Direction): number {
  const [axis, sign] = AXES[direction];
  return (sign * (pose[axis] - rest[axis])) / CLEAR[axis];
}

/** The direction in which the head is furthest from its rest. */
export function leaning(pose: Pose, rest: Pose): Direction {
  return DIRECTIONS.reduce((best, next) => (reach(pose, rest, next) > reach(pose, rest, best) ? next : best));
}

/** The pose that is this many clear moves from the rest. */
export function poseAt(rest: Pose, direction: Direction, moves: number): Pose {
  const [axis, sign] = AXES[direction];
  return { ...rest, [axis]: rest[axis] + sign * moves * CLEAR[axis] };
}
