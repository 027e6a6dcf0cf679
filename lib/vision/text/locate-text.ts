import type { PrintedLine } from '../evidence';
import type { Raster } from '../image/raster';
import { corners, enclose, type Region, scaled, turned, wholeOf } from '../image/region';
import { detectText } from './detect-text';
import { recogniseLine } from './recognise-line';

export interface TextLayout {
  /** Holds all the text, and is turned the way it reads. */
  area: Region;
  lines: Region[];
  /** The lines that have been read already. */
  readings: Map<Region, PrintedLine>;
}

/** A cheap look finds the document and its tilt; a closer one, straightened, finds its lines. */
const FIRST_LOOK_PIXELS = 512 * 384;
const CLOSE_LOOK_PIXELS = 800 * 560;
/** An MRZ is set so wide that the detector loses its fillers, unless they are pushed together. */
const SQUEEZE = 0.7;
/** Fewer lines than this say nothing about where the document is. */
const MIN_GLIMPSED = 3;
const AROUND_TEXT = { across: 1.3, down: 1.3 };
/** Lines within about 15 degrees of each other belong to one page, even in perspective. */
const PARALLEL = 0.26;
const SAMPLE_LINES = 3;
const SAMPLE_ELONGATION = 8;
const SURELY_UPRIGHT = 0.9;
const CLEARLY_BETTER = 0.05;
/** A line shorter than this many heights has too few characters to show which way up it is. */
const MIN_SAMPLE_ELONGATION = 2.5;

export const elongation = ({ width, height }: Region): number => width / height;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The angle from a direction to a line, whichever way the line runs. */
const tiltFrom = (angle: number, line: Region) => Math.atan(Math.tan(line.angle - angle));

const parallelTo = (angle: number, lines: Region[]) =>
  lines.filter((line) => Math.abs(tiltFrom(angle, line)) < PARALLEL);

/** The direction that most of the text runs in, long lines counting most. */
function dominantAngle(lines: Region[]): number {
  const weight = (line: Region) => elongation(line) ** 2;
  const support = ({ angle }: Region) => sum(parallelTo(angle, lines).map(weight));
  const { angle } = lines.reduce((best, line) => (support(line) > support(best) ? line : best));
  const group = parallelTo(angle, lines);
  return angle + sum(group.map((line) => tiltFrom(angle, line) * weight(line))) / sum(group.map(weight));
}

function layOut(found: Region[], angle: number): TextLayout {
  const lines = parallelTo(angle, found).map((line) => ({ ...line, angle: angle + tiltFrom(angle, line) }));
  return { area: enclose(lines.flatMap(corners), angle), lines, readings: new Map() };
}

/** How well the best few of some lines read. */
function legibility(readings: PrintedLine[]): number {
  // Fillers read as well one way up as the other.
  const scores = readings.map(({ text, confidence }) => (/([a-z0-9].*){3}/i.test(text) ? confidence : 0));
  return sum(scores.sort((a, b) => b - a).slice(0, SAMPLE_LINES)) / SAMPLE_LINES;
}

/** Tries the large, short lines, which are the ones that get read anyway, and keeps what they say. */
async function isPlainlyUpright(image: Raster, { lines, readings }: TextLayout): Promise<boolean> {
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

async function isUpsideDown(image: Raster, lines: Region[]): Promise<boolean> {
  // The middle of a line shows which way up it is as well as the whole does.
  const samples = lines
    .toSorted((a, b) => b.width - a.width)
    .slice(0, SAMPLE_LINES * 2)
    .map((line) => scaled(line, Math.min(1, SAMPLE_ELONGATION / elongation(line)), 1));
  const [upright, inverted]: [PrintedLine[], PrintedLine[]] = [[], []];
  for (const sample of samples) {
    upright.push(await recogniseLine(image, sample));
    if (legibility(upright) >= SURELY_UPRIGHT) return false;
  }
  for (const sample of samples) inverted.push(await recogniseLine(image, turned(sample, Math.PI)));
  return legibility(inverted) > legibility(upright) + CLEARLY_BETTER;
}

/** Finds the text of a document at any turn. Null when there is none. */
export async function locateText(image: Raster): Promise<TextLayout | null> {
  const glimpsed = await detectText(image, wholeOf(image), FIRST_LOOK_PIXELS);
  const rough = glimpsed.length >= MIN_GLIMPSED ? layOut(glimpsed, dominantAngle(glimpsed)) : null;
  const area = rough ? scaled(rough.area, AROUND_TEXT.across, AROUND_TEXT.down) : wholeOf(image);
  const found = await detectText(image, area, CLOSE_LOOK_PIXELS, rough ? SQUEEZE : 1);
  if (found.length === 0) return null;
  const layout = layOut(found, dominantAngle(found));
  if (await isPlainlyUpright(image, layout)) return layout;
  return (await isUpsideDown(image, layout.lines)) ? layOut(found, layout.area.angle + Math.PI) : layout;
}
