/** As the person feels it. In an unmirrored frame, a turn to their left moves the nose to the right. */
export type Turn = 'left' | 'right';

/** In eye distances of nose offset. A flat photo tilted by up to 55° moves 0.13 at most; a real turn, 0.24 or more. */
export const TURNED_FROM = 0.17;
export const AHEAD_WITHIN = 0.11;
/** Few faces are lopsided by more than this when they look straight ahead. */
const LOPSIDED_UP_TO = 0.2;

/** Where this person's nose rests, judged from the first frame unless that is plainly turned. */
function restingOffset(first: number): number {
  return Math.abs(first) <= LOPSIDED_UP_TO ? first : 0;
}

/** The turns in a series of nose offsets. Two the same way count as two only with a look ahead between them. */
export function readTurns(offsets: number[]): Turn[] {
  const rest = restingOffset(offsets[0] ?? 0);
  const turns: Turn[] = [];
  let facing: Turn | null = null;
  for (const offset of offsets.map((value) => value - rest)) {
    if (Math.abs(offset) <= AHEAD_WITHIN) facing = null;
    if (Math.abs(offset) < TURNED_FROM) continue;
    const turn = offset > 0 ? 'left' : 'right';
    if (turn !== facing) turns.push(turn);
    facing = turn;
  }
  return turns;
}
