import { DIRECTIONS, type Direction, isTurn } from '@/lib/vision/motion/pose';
import type { ClipType } from '@/lib/vocabulary/terms';

const MOVES = 4;

function sequencesOf(directions: readonly Direction[], length = MOVES): Direction[][] {
  if (length === 0) return [[]];
  return sequencesOf(directions, length - 1).flatMap((start) => directions.map((next) => [...start, next]));
}

/** Everything that the server may ask for. */
export const CHALLENGES: Record<ClipType, Direction[][]> = {
  // 104 of them. Each has a turn, which shows the face's depth, and a nod.
  motion: sequencesOf(DIRECTIONS).filter(
    (moves) =>
      moves.some(isTurn) && !moves.every(isTurn) && moves.every((move, at) => move !== moves[at - 1]),
  ),
  head_turn: sequencesOf(['left', 'right']).filter((moves) => new Set(moves).size === 2),
};
