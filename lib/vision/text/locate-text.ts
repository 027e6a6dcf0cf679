import type { PrintedLine } from '../evidence';
import type { Raster } from '../image/raster';
import {
  areaOf,
  contains,
  corners,
  enclose,
  overlap,
  pointAt,
  type Region,
  scaled,
  turned,
  wholeOf,
} from '../image/region';
import { detectText } from './detect-text';
import { recogniseLine } from './recognise-line';

export interface TextLayout {
  /** Holds all the text, and is turned the way it reads. */
  area: Region;
  lines: Region[];
  /** The lines that have been read already. */
  readings: Map<Region, PrintedLine>;
  /** The text reads only in a mirror. */
  isMirrored?: boolean;
}

/** A cheap look finds the document and its tilt; a closer one, straightened, finds its lines. */
const FIRST_LOOK_PIXELS = 512 * 384;
const CLOSE_LOOK_PIXELS = 800 * 560;
const SEARCH_PIXELS = 1000 * 700;
/** Enlarging a small picture any further shows the detector nothing more. */
const MAX_ZOOM = 1.3;
/** An MRZ is set so wide that the detector loses its fillers, unless they are pushed together. */
const SQUEEZE = 0.7;
/** Fewer lines than this say nothing about where the document is. */
const MIN_GLIMPSED = 3;
const AROUND_TEXT = 1.3;
/** Lines within about 15 degrees of each other belong to one page, even in perspective. */
const PARALLEL = 0.26;
const SAMPLE_LINES = 3;
const SAMPLE_ELONGATION = 8;
const SURELY_UPRIGHT = 0.9;
const CLEARLY_BETTER = 0.05;
/** Print in a script that the recogniser lacks reads poorly every way, and one of them is best by chance. */
const MIRRORED = { least: 0.85, lead: 0.1 };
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

/** A region of negative width is cut out from right to left. */
const WAYS = {
  upright: (line: Region) => line,
  inverted: (line: Region) => turned(line, Math.PI),
  mirrored: (line: Region) => scaled(line, -1, 1),
  mirroredAndInverted: (line: Region) => scaled(turned(line, Math.PI), -1, 1),
};

async function findWay(image: Raster, lines: Region[]): Promise<'upright' | 'inverted' | 'mirrored'> {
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

function look(image: Raster, area: Region, pixels: number, squeeze = 1): Promise<Region[]> {
  return detectText(image, area, Math.min(pixels, areaOf(area) * squeeze * MAX_ZOOM ** 2), squeeze);
}

/** Whether a line runs into the edge of the area that was looked at, where the image goes on. */
function isCutOff(line: Region, area: Region, within: Region): boolean {
  const ends = [0, 1].map((end) => pointAt({ ...line, width: line.width + line.height }, end, 0.5));
  return (
    elongation(line) > SAMPLE_ELONGATION && ends.some((end) => !contains(area, end) && contains(within, end))
  );
}

async function findLines(image: Raster, within: Region): Promise<Region[]> {
  const glimpsed = await look(image, within, FIRST_LOOK_PIXELS);
  if (glimpsed.length < MIN_GLIMPSED) return look(image, within, CLOSE_LOOK_PIXELS);
  const around = (lines: Region[], margin: number) =>
    overlap(scaled(layOut(lines, dominantAngle(lines)).area, margin), within);
  const area = around(glimpsed, AROUND_TEXT);
  const found = await look(image, area, CLOSE_LOOK_PIXELS, SQUEEZE);
  if (!found.some((line) => isCutOff(line, area, within))) return found;
  return look(image, around(found, AROUND_TEXT ** 2), CLOSE_LOOK_PIXELS, SQUEEZE);
}

/** Finds the text of a document at any turn, `within` a part of the image or all of it. Null when there is none. */
export async function locateText(image: Raster, within = wholeOf(image)): Promise<TextLayout | null> {
  const found = await findLines(image, within);
  if (found.length === 0) return null;
  const layout = layOut(found, dominantAngle(found));
  const way = (await isPlainlyUpright(image, layout)) ? 'upright' : await findWay(image, layout.lines);
  if (way === 'inverted') return layOut(found, layout.area.angle + Math.PI);
  return { ...layout, isMirrored: way === 'mirrored' };
}

function layOutOn(page: Region, found: Region[]): TextLayout | null {
  const lines = parallelTo(page.angle, found).filter((line) => contains(page, line));
  return lines.length > 0 ? layOut(lines, page.angle) : null;
}

/** The text of a page whose place is known, and which way up it is. */
export async function locateTextOn(image: Raster, page: Region): Promise<TextLayout | null> {
  return layOutOn(page, await look(image, overlap(page, wholeOf(image)), CLOSE_LOOK_PIXELS, SQUEEZE));
}

/** As `locateTextOn` at more than twice the cost, which finds print on a busy pattern or in heavy grain. */
export async function searchTextOn(image: Raster, page: Region): Promise<TextLayout | null> {
  return layOutOn(page, await detectText(image, overlap(page, wholeOf(image)), SEARCH_PIXELS));
}

/** Without the lines that lie off a page. */
export function keepWithin(layout: TextLayout, page: Region): TextLayout {
  const lines = layout.lines.filter((line) => contains(page, line));
  return { ...layout, lines, area: enclose(lines.flatMap(corners), layout.area.angle) };
}

/** With the lines of `more` that it does not have. */
export function joinLayouts(layout: TextLayout, more: TextLayout | null): TextLayout {
  const fresh = more?.lines.filter((line) => !layout.lines.some((known) => contains(known, line))) ?? [];
  const lines = [...layout.lines, ...fresh];
  return { ...layout, lines, area: enclose(lines.flatMap(corners), layout.area.angle) };
}
