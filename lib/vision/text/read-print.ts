import type { Place, PlacedLine, PrintedLine } from '../evidence';
import type { Raster } from '../image/raster';
import { type Region, toRegion } from '../image/region';
import { elongation, type TextLayout } from './layout';
import { recogniseLine } from './recognise-line';

/** Below this the recogniser is guessing at a pattern or a signature. */
const MIN_CONFIDENCE = 0.6;

/** A line longer than this many heights is more often a title or a label in three languages than a value. */
const VALUE_LENGTH = 8;
/** Anything shorter is a blot, or a field's number by itself. */
const MIN_LENGTH = 1.25;

/** A number or a date read with less confidence than this is read again, this much wider. */
const SECOND_READING = { below: 0.96, stretch: 1.35 };

/** Small print runs narrow characters together, and the recogniser then drops or merges them. */
async function readAgain(image: Raster, line: Region, first: PrintedLine): Promise<PrintedLine> {
  if (first.confidence >= SECOND_READING.below || !/(\d.*){4}/.test(first.text)) return first;
  const second = await recogniseLine(image, line, SECOND_READING.stretch);
  return second.confidence > first.confidence ? second : first;
}

/** Large, short lines first: that is how the holder's details are set. */
function withinBudget(lines: Region[], budget: number): Region[] {
  const priority = (line: Region) => line.height / Math.max(1, elongation(line) / VALUE_LENGTH) ** 0.5;
  let spent = 0;
  return lines
    .filter((line) => elongation(line) >= MIN_LENGTH)
    .sort((a, b) => priority(b) - priority(a))
    .filter((line) => {
      spent += elongation(line);
      return spent <= budget;
    });
}

export function inReadingOrder(lines: PlacedLine[]): PlacedLine[] {
  const rows: PlacedLine[][] = [];
  for (const line of lines.toSorted((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    if (row?.[0] && line.y - row[0].y < line.height / 2) row.push(line);
    else rows.push([line]);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.left - b.left));
}

/**
 * Reading costs time in proportion to a line's length in heights, of which `budget` are read at most.
 * Print with no `isEnough` has no code to be compared with, so its doubtful numbers are read twice.
 */
export async function readPrint(
  image: Raster,
  { lines, area, readings }: TextLayout,
  budget: number,
  isEnough?: (print: PlacedLine[]) => boolean,
): Promise<PlacedLine[]> {
  const print: PlacedLine[] = [];
  for (const line of withinBudget(lines, budget)) {
    const first = readings.get(line) ?? (await recogniseLine(image, line));
    const read = isEnough ? first : await readAgain(image, line, first);
    if (read.text === '' || read.confidence < MIN_CONFIDENCE) continue;
    print.push({ ...read, ...placeIn(area, line) });
    if (isEnough?.(inReadingOrder(print))) break;
  }
  return inReadingOrder(print);
}

export function placeIn(area: Region, line: Region): Place {
  const { x, y } = toRegion(area, line);
  return { left: x - line.width / 2, right: x + line.width / 2, y, height: line.height };
}
