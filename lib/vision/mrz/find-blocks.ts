import type { Raster } from '../image/raster';
import { corners, distance, enclose, pointAt, type Region, toRegion } from '../image/region';
import { elongation, type TextLayout } from '../text/layout';
import { measureRegularity } from './measure-regularity';

/** Thirty characters are at least this many heights long. */
const MIN_ELONGATION = 10;
const MIN_PIECE = 3;
/** MRZ rows measure 0.16 to 0.6, and a row of prose under 0.08. */
const MIN_REGULARITY = 0.1;
/** In heights: how far a piece may lie off another's line, and how long a run of fillers may go undetected. */
const MAX_OFFSET = 0.35;
const MAX_GAP = 12;
/** In heights: how far apart the lines of one zone lie. */
const LINE_SPACING = { least: 0.5, most: 3.6 };

function join(a: Region, b: Region): Region {
  const [long, short] = a.width > b.width ? [a, b] : [b, a];
  const ends = [a, b].flatMap((piece) => [pointAt(piece, 0, 0.5), pointAt(piece, 1, 0.5)]);
  const { x, y } = toRegion(long, short);
  const angle = long.angle + (Math.atan(y / x) * short.width) / (long.width + short.width);
  return { ...enclose(ends, angle), height: long.height };
}

function continues(row: Region, piece: Region): boolean {
  const { x, y } = toRegion(row, piece);
  const gap = Math.abs(x) - (row.width + piece.width) / 2;
  const isAlike = piece.height < row.height * 1.6 && piece.height > row.height / 2;
  return (
    isAlike && Math.abs(y) < row.height * MAX_OFFSET && gap < row.height * MAX_GAP && gap > -row.height * 2
  );
}

/** The detector breaks a line at runs of fillers; this puts the pieces together again. */
function joinRows(lines: Region[]): Region[] {
  const rows: Region[] = [];
  for (const piece of lines.toSorted((a, b) => b.width - a.width)) {
    const index = rows.findIndex((row) => continues(row, piece));
    if (index < 0) rows.push(piece);
    else rows[index] = join(rows[index] as Region, piece);
  }
  return rows;
}

/** Stretches a row to the length of the zone's longest: trailing fillers often go undetected. */
function extend(row: Region, longest: Region): Region {
  if (row.width > longest.width * 0.95) return row;
  const angle = row.width > longest.width / 2 ? row.angle : longest.angle;
  const span = enclose([...corners(row), ...corners(longest)], angle);
  const centre = pointAt(span, 0.5, 0.5 + toRegion(span, row).y / span.height);
  return { ...centre, width: span.width, height: Math.max(row.height, longest.height), angle };
}

function areStacked(a: Region, b: Region): boolean {
  const spacing = Math.abs(toRegion(a, b).y) / a.height;
  const startsApart = distance(pointAt(a, 0, 0.5), pointAt(b, 0, 0.5)) / a.height;
  const isAlike = b.height > a.height * 0.6 && b.height < a.height * 1.6;
  return isAlike && spacing > LINE_SPACING.least && startsApart < LINE_SPACING.most;
}

/** Stacks of long, fixed-pitch rows that may hold an MRZ, the likeliest first, each from top to bottom. */
export function findBlocks(image: Raster, { area, lines }: TextLayout): Region[][] {
  const regularity = (row: Region) => measureRegularity(image, row);
  const regular = lines.filter((line) => elongation(line) >= MIN_PIECE && regularity(line) >= MIN_REGULARITY);
  const rows = joinRows(regular);
  const seeds = rows
    .filter((row) => elongation(row) >= MIN_ELONGATION)
    .map((row) => ({ row, promise: regularity(row) * elongation(row) }))
    .sort((a, b) => b.promise - a.promise);
  const blocks: Region[][] = [];
  const taken = new Set<Region>();
  for (const { row: seed } of seeds) {
    const stack = [seed, ...rows.filter((row) => areStacked(seed, row))];
    if (taken.has(seed) || stack.length < 2) continue;
    for (const row of stack) taken.add(row);
    const longest = stack.reduce((best, row) => (row.width > best.width ? row : best));
    const block = stack.map((row) => extend(row, longest)).filter((row) => regularity(row) >= MIN_REGULARITY);
    if (block.length > 1) blocks.push(block.sort((a, b) => toRegion(area, a).y - toRegion(area, b).y));
  }
  return blocks;
}
