import type { PrintedLine } from '../evidence';
import { stretchContrast } from '../image/grey';
import { crop, type Raster } from '../image/raster';
import type { Region } from '../image/region';
import { BGR, runModel } from '../onnx';
import { allSymbols } from './symbols';

export const LINE_HEIGHT = 48;
const MAX_WIDTH = 1600;
const ENCODING = { channels: BGR, mean: 127.5, scale: 127.5 };

export interface Step {
  /** The likeliest of `allSymbols`, and its probability. */
  best: number;
  bestOdds: number;
  /** The probability of each symbol that `hasOdds` picks. */
  odds: Float32Array;
}

/** What the recogniser sees at each step along a line. */
export async function scanLine(image: Raster, line: Region, width: number): Promise<Step[]> {
  const input = stretchContrast(crop(image, line, Math.round(width), LINE_HEIGHT));
  const [best, bestOdds, odds = new Float32Array()] = await runModel('textRecogniser', input, ENCODING);
  const length = odds.length / best.length;
  return Array.from(best, (symbol, step) => ({
    best: symbol,
    bestOdds: bestOdds?.[step] ?? 0,
    odds: odds.subarray(step * length, (step + 1) * length),
  }));
}

export async function recogniseLine(image: Raster, line: Region, stretch = 1): Promise<PrintedLine> {
  const width = Math.min(MAX_WIDTH, stretch * LINE_HEIGHT * Math.max(1, Math.abs(line.width) / line.height));
  let [text, total, count, previous] = ['', 0, 0, 0];
  for (const { best, bestOdds } of await scanLine(image, line, width)) {
    if (best !== 0 && best !== previous) {
      text += allSymbols()[best];
      total += bestOdds;
      count++;
    }
    previous = best;
  }
  return { text: text.normalize('NFKC').trim(), confidence: count > 0 ? total / count : 0 };
}
