import { readFileSync } from 'node:fs';
import { packagePath } from '@/lib/platform/package-path';
import type { PrintedLine } from '../evidence';
import { stretchContrast } from '../image/grey';
import { crop, type Raster } from '../image/raster';
import type { Region } from '../image/region';
import { BGR, runModel } from '../onnx';

export const LINE_HEIGHT = 48;
const MAX_WIDTH = 1600;
const ENCODING = { channels: BGR, mean: 127.5, scale: 127.5 };

let symbols: string[] | undefined;

/** What each of the recogniser's outputs stands for. The first is CTC's blank. */
export function recogniserSymbols(): string[] {
  symbols ??= [
    '',
    ...readFileSync(packagePath('models/ppocr_keys_v1.txt'), 'utf8').trimEnd().split('\n'),
    ' ',
  ];
  return symbols;
}

/** For each step along a line, the probability of every symbol. */
export async function scanLine(image: Raster, line: Region, width: number): Promise<Float32Array[]> {
  const input = stretchContrast(crop(image, line, Math.round(width), LINE_HEIGHT));
  const [output] = await runModel('textRecogniser', input, ENCODING);
  const { length } = recogniserSymbols();
  return Array.from({ length: output.length / length }, (_, step) =>
    output.subarray(step * length, (step + 1) * length),
  );
}

export function indexOfLargest(values: ArrayLike<number>): number {
  let best = 0;
  for (let index = 1; index < values.length; index++) {
    if ((values[index] as number) > (values[best] as number)) best = index;
  }
  return best;
}

export async function recogniseLine(image: Raster, line: Region): Promise<PrintedLine> {
  const width = Math.min(MAX_WIDTH, LINE_HEIGHT * Math.max(1, line.width / line.height));
  let [text, total, count, previous] = ['', 0, 0, 0];
  for (const step of await scanLine(image, line, width)) {
    const best = indexOfLargest(step);
    if (best !== 0 && best !== previous) {
      text += recogniserSymbols()[best];
      total += step[best] ?? 0;
      count++;
    }
    previous = best;
  }
  return { text: text.normalize('NFKC').trim(), confidence: count > 0 ? total / count : 0 };
}
