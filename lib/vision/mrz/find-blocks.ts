import { corners, distance, enclose, pointAt, type Region, toRegion } from '../image/region';
import { elongation, type TextLayout } from '../text/locate-text';

/** Thirty characters are at least this many heights long. */
const MIN_ELONGATION = 11;
/** In heights: how far a piece may lie off another's line, and how long a run of fillers may go undetected. */
const MAX_OFFSET = 0.45;
const MAX_GAP = 12;
/** In heights: the spacing of the lines of one zone. */
const LINE_SPACING = { least: 0.6, most: 3.2 };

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
  return isAlike && spacing > LINE_SPACING.least && startsApart < LINE_SPACING.most * 2;
}

/** Stacks of long rows that may hold an MRZ, each from top to bottom; the lowest and longest come first. */
export function findBlocks({ area, lines }: TextLayout): Region[][] {
  const depth = (row: Region) => toRegion(area, row).y;
  const rows = joinRows(lines);
  const promise = (row: Region) => elongation(row) * (1.5 + depth(row) / area.height);
  const blocks: Region[][] = [];
  const taken = new Set<Region>();
  for (const longest of rows
    .filter((row) => elongation(row) >= MIN_ELONGATION)
    .sort((a, b) => promise(b) - promise(a))) {
    if (taken.has(longest)) continue;
    const block = [longest, ...rows.filter((row) => areStacked(longest, row))];
    if (block.length < 2) continue;
    for (const row of block) taken.add(row);
    blocks.push(block.map((row) => extend(row, longest)).sort((a, b) => depth(a) - depth(b)));
  }
  return blocks;
}
