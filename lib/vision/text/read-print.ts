import type { PrintedLine } from '../evidence';
import type { Raster } from '../image/raster';
import { type Region, toRegion } from '../image/region';
import { elongation, type TextLayout } from './locate-text';
import { recogniseLine } from './recognise-line';

/** Reading costs time in proportion to a line's length in heights. This covers a passport's fields. */
const LENGTH_BUDGET = 150;
/** Below this the recogniser is guessing at a pattern or a signature. */
const MIN_CONFIDENCE = 0.6;

/** A line longer than this many heights is more often a title or a label in three languages than a value. */
const VALUE_LENGTH = 8;

/** Large, short lines first: that is how the holder's details are set. */
function withinBudget(lines: Region[]): Region[] {
  const priority = (line: Region) => line.height / Math.max(1, elongation(line) / VALUE_LENGTH) ** 0.5;
  let spent = 0;
  return lines
    .toSorted((a, b) => priority(b) - priority(a))
    .filter((line) => {
      spent += elongation(line);
      return spent <= LENGTH_BUDGET;
    });
}

function inReadingOrder(lines: Region[], area: Region): Region[] {
  const rows: Region[][] = [];
  for (const line of lines.toSorted((a, b) => toRegion(area, a).y - toRegion(area, b).y)) {
    const row = rows.at(-1);
    const first = row?.[0];
    const isBeside = first && toRegion(area, line).y - toRegion(area, first).y < line.height / 2;
    if (isBeside) row.push(line);
    else rows.push([line]);
  }
  return rows.flatMap((row) => row.sort((a, b) => toRegion(area, a).x - toRegion(area, b).x));
}

export async function readPrint(
  image: Raster,
  lines: Region[],
  area: Region,
  readings?: TextLayout['readings'],
): Promise<PrintedLine[]> {
  const print: PrintedLine[] = [];
  for (const line of inReadingOrder(withinBudget(lines), area)) {
    print.push(readings?.get(line) ?? (await recogniseLine(image, line)));
  }
  return print.filter(({ text, confidence }) => text !== '' && confidence >= MIN_CONFIDENCE);
}
