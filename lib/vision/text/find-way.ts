import type { PrintedLine } from '../evidence';
import type { Raster } from '../image/raster';
import { type Region, scaled, turned } from '../image/region';
import { elongation, sum, type TextLayout } from './layout';
import { recogniseLine } from './recognise-line';

const SAMPLE_LINES = 3;
const SAMPLE_ELONGATION = 8;
const SURELY_UPRIGHT = 0.9;
const CLEARLY_BETTER = 0.05;
/** Print in a script that the recogniser lacks reads poorly every way, and one of them is best by chance. */
const MIRRORED = { least: 0.85, lead: 0.1 };
/** A line shorter than this many heights has too few characters to show which way up it is. */
const MIN_SAMPLE_ELONGATION = 2.5;

/** How well the best few of some lines read. */
function legibility(readings: PrintedLine[]): number {
  // Fillers read as well one way up as the other.
  const scores = readings.map(({ text, confidence }) => (/([a-z0-9].*){3}/i.test(text) ? confidence : 0));
  return sum(scores.sort((a, b) => b - a).slice(0, SAMPLE_LINES)) / SAMPLE_LINES;
}

/** Tries the large, short lines, which are the ones that get read anyway, and keeps what they say. */
export async function isPlainlyUpright(image: Raster, { lines, readings }: TextLayout): Promise<boolean> {
  const samples = lines
    .filter((line) => elongation(line) >= MIN_SAMPLE_ELONGATION && elongation(line) <= SAMPLE_ELONGATION)
    .sort((a, b) => b.height - a.height)
    .slice(0, SAMPLE_LINES * 2);
  for (const line of samples) {
    readings.set(line, await recogniseLine(image, line));
    if (legibility([...readings.values()]) >= SURELY_UPRIGHT) return true;
  }
  return false;
}

/** A region of negative width is cut out from right to left. */
const WAYS = {
  upright: (line: Region) => line,
  inverted: (line: Region) => turned(line, Math.PI),
  mirrored: (line: Region) => scaled(line, -1, 1),
  mirroredAndInverted: (line: Region) => scaled(turned(line, Math.PI), -1, 1),
};

export async function findWay(image: Raster, lines: Region[]): Promise<'upright' | 'inverted' | 'mirrored'> {
  // The middle of a line shows which way up it is as well as the whole does.
  const samples = lines
    .toSorted((a, b) => b.width - a.width)
    .slice(0, SAMPLE_LINES * 2)
    .map((line) => scaled(line, Math.min(1, SAMPLE_ELONGATION / elongation(line)), 1));
  const read = async (way: keyof typeof WAYS): Promise<number> => {
    const readings: PrintedLine[] = [];
    for (const sample of samples) {
      if (legibility(readings) < SURELY_UPRIGHT) readings.push(await recogniseLine(image, WAYS[way](sample)));
    }
    return legibility(readings);
  };
  const upright = await read('upright');
  if (upright >= SURELY_UPRIGHT) return 'upright';
  const inverted = await read('inverted');
  const toBeat = Math.max(MIRRORED.least, Math.max(upright, inverted) + MIRRORED.lead);
  if (toBeat < 1 && ((await read('mirrored')) > toBeat || (await read('mirroredAndInverted')) > toBeat))
    return 'mirrored';
  return inverted > upright + CLEARLY_BETTER ? 'inverted' : 'upright';
}
