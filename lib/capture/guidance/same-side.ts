import { type MeanOf, thumbnail } from './grey';
import type { Box } from './guide';

const COLUMNS = 18;
const ROWS = 12;
const SAME_FROM = 0.62;
/** The print is found a little differently in each frame, so each edge of its box is tried in a few places. */
const NUDGES = [-0.08, -0.04, 0, 0.04, 0.08];

/** The pattern of light and dark on one side, with the lighting taken out. Its length is 1. */
export function signatureOf(meanOf: MeanOf, box: Box): number[] {
  const cells = thumbnail(meanOf, box, COLUMNS, ROWS);
  const pattern = cells.map((level, cell) => {
    const start = cell - (cell % COLUMNS);
    const row = cells.slice(Math.max(start, cell - 4), Math.min(start + COLUMNS, cell + 5));
    return level - row.reduce((sum, other) => sum + other, 0) / row.length;
  });
  const length = Math.hypot(...pattern) || 1;
  return pattern.map((value) => value / length);
}

/** Whether the print in `box` is the side that `signature` was taken from, upright or upside down. */
export function isSameSide(signature: number[], meanOf: MeanOf, box: Box): boolean {
  const spans = NUDGES.flatMap((start) => NUDGES.map((end) => ({ start, length: 1 + end - start })));
  const likeness = (pattern: number[]): number =>
    pattern.reduce((sum, value, cell) => sum + value * (signature[cell] ?? 0), 0);
  return spans.some((across) =>
    spans.some((down) => {
      const pattern = signatureOf(meanOf, {
        x: box.x + across.start * box.width,
        y: box.y + down.start * box.height,
        width: across.length * box.width,
        height: down.length * box.height,
      });
      return likeness(pattern) > SAME_FROM || likeness(pattern.reverse()) > SAME_FROM;
    }),
  );
}
