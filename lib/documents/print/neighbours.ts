import type { PaperLine } from '@/lib/vision/evidence';

/** In line heights, from middle to middle: up to here the next line belongs to the same block, even double-spaced. */
const MAX_LINE_PITCH = 2.6;
/** In line heights. Lines closer than this are side by side. */
const SAME_ROW = 0.5;

const sharesColumn = (a: PaperLine, b: PaperLine) => a.left < b.right && b.left < a.right;

function nearest<Line extends PaperLine>(
  line: PaperLine,
  lines: Line[],
  gapTo: (other: PaperLine) => number | null,
) {
  let best: { other: Line; gap: number } | undefined;
  for (const other of lines) {
    const gap = other !== line && other.page === line.page ? gapTo(other) : null;
    if (gap !== null && gap < (best?.gap ?? Infinity)) best = { other, gap };
  }
  return best?.other;
}

/** The next line in the same row, however far away. */
export function beside<Line extends PaperLine>(
  line: PaperLine,
  side: 'left' | 'right',
  lines: Line[],
): Line | undefined {
  return nearest(line, lines, (other) => {
    const gap = side === 'left' ? line.left - other.right : other.left - line.right;
    return Math.abs(other.y - line.y) < line.height * SAME_ROW && gap > -line.height ? gap : null;
  });
}

/** The next line in the same block. */
export function stacked<Line extends PaperLine>(
  line: PaperLine,
  side: 'above' | 'below',
  lines: Line[],
): Line | undefined {
  return nearest(line, lines, (other) => {
    const pitch = (side === 'above' ? line.y - other.y : other.y - line.y) / line.height;
    return sharesColumn(line, other) && pitch >= SAME_ROW && pitch <= MAX_LINE_PITCH ? pitch : null;
  });
}

/** A line and those under it, up to `most` in all. */
export function blockFrom(line: PaperLine | undefined, most: number, lines: PaperLine[]): PaperLine[] {
  return line && most > 0 ? [line, ...blockFrom(stacked(line, 'below', lines), most - 1, lines)] : [];
}
