import type { PrintedLine } from '../evidence';
import type { Raster } from '../image/raster';
import type { Region } from '../image/region';
import { elongation } from '../text/layout';
import { LINE_HEIGHT, scanLine } from '../text/recognise-line';
import { allSymbols } from '../text/symbols';

/** A line right across a page, at which the letters are still wide enough to tell apart. */
const MAX_WIDTH = 2000;
/** The recogniser was trained on Chinese, and seldom puts a space first. Inside a word it gives one far less than this. */
const SPACE_HINT = 0.02;

/** Reads a line with the spaces that the recogniser only hints at: a name or an address needs them. */
export async function readLine(image: Raster, line: Region): Promise<PrintedLine> {
  const symbols = allSymbols();
  // The space is the last symbol, and so also the last of those with odds.
  const space = symbols.length - 1;
  const steps = await scanLine(image, line, Math.min(MAX_WIDTH, LINE_HEIGHT * Math.max(1, elongation(line))));
  const letters: { text: string; probability: number }[] = [];
  let [previous, gap] = [0, 0];
  for (const { best, bestOdds, odds } of steps) {
    if (best === 0 || best === space) gap = Math.max(gap, odds.at(-1) ?? 0);
    else if (best !== previous) {
      letters.push({ text: (gap >= SPACE_HINT ? ' ' : '') + symbols[best], probability: bestOdds });
      gap = 0;
    }
    previous = best;
  }
  return {
    text: letters
      .map(({ text }) => text)
      .join('')
      .normalize('NFKC')
      .trim(),
    confidence: letters.reduce((sum, { probability }) => sum + probability, 0) / Math.max(1, letters.length),
  };
}
