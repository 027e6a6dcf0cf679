import { HOUR, MINUTE, SECOND } from '@/lib/platform/clock';

/** The waits after each try: about three days in all. The first is longer than a request may take. */
const WAITS = [
  15 * SECOND,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  14 * HOUR,
  20 * HOUR,
  20 * HOUR,
];
const JITTER = 0.2;

export const MAX_TRIES = WAITS.length + 1;

/** Spread at random, so that a receiver that comes back is not met by everything at once. */
export function waitAfter(tries: number, random = Math.random()): number {
  return (WAITS[tries - 1] ?? MINUTE) * (1 + JITTER * (2 * random - 1));
}
