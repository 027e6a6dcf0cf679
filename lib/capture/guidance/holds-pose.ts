import { AHEAD_WITHIN, TURNED_FROM, type Turn } from '@/lib/checks/head-turns';

/** `rest` is the first look ahead, which finds out where this person's nose rests. */
export type Pose = 'rest' | 'ahead' | Turn;

/** The page asks for a little more than the server does, since their two models differ by about this. */
const MARGIN = 0.04;

export function holdsPose(noseOffset: number, pose: Pose, rest: number): boolean {
  const moved = noseOffset - rest;
  if (pose === 'rest') return Math.abs(noseOffset) <= AHEAD_WITHIN;
  if (pose === 'ahead') return Math.abs(moved) <= AHEAD_WITHIN - MARGIN;
  return (pose === 'left' ? moved : -moved) >= TURNED_FROM + MARGIN;
}
