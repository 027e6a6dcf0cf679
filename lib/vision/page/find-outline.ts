import { crop, type Raster } from '../image/raster';
import { distance, enclose, type Point, pointAt, type Region, toRegion } from '../image/region';

/** A document's corners, clockwise from its top left. */
export type Outline = [Point, Point, Point, Point];

/** A straight edge across a view: `offset` at its middle, and how much of an edge lies before each step along it. */
interface Edge {
  offset: number;
  slope: number;
  before: Float32Array;
}

/** How strongly each pixel lies on an edge that runs along the rows. */
interface EdgeMap {
  values: Float32Array;
  length: number;
  depth: number;
}

/** Small enough that print melts into the paper. */
const VIEW_WIDTH = 300;
/** Levels, summed over the colours, between the two sides of a plain edge. */
const FULL_STEP = 30;
const SLOPES = Array.from({ length: 41 }, (_, step) => (step - 20) * 0.0125);
const EDGES_A_SIDE = 8;
/** Cards have 1.59 and passports 1.42, and perspective changes either. */
const SHAPE = { least: 1.25, most: 1.85 };
/** The share of the outline that must show as an edge, and of its faintest side. */
const MIN_SUPPORT = { all: 0.62, side: 0.3 };

function mapEdges({ data, width, height }: Raster, isAcross: boolean): EdgeMap {
  const [length, depth] = isAcross ? [width, height] : [height, width];
  const [along, through] = isAcross ? [3, width * 3] : [width * 3, 3];
  const step = (at: number, by: number): number => {
    let sum = 0;
    for (let colour = at; colour < at + 3; colour++)
      sum += Math.abs((data[colour + by] as number) - (data[colour - by] as number));
    return sum;
  };
  const values = new Float32Array(length * depth);
  for (let row = 1; row < depth - 1; row++) {
    for (let column = 1; column < length - 1; column++) {
      const at = row * through + column * along;
      // Print and grain change in both directions, and an edge in one.
      values[row * length + column] = Math.min(
        1,
        Math.max(0, step(at, through) - 2 * step(at, along)) / FULL_STEP,
      );
    }
  }
  return { values, length, depth };
}

function trace({ values, length, depth }: EdgeMap, offset: number, slope: number): Edge {
  const before = new Float32Array(length + 1);
  for (let column = 0; column < length; column++) {
    const row = Math.round(offset + slope * (column - length / 2));
    const value = row >= 0 && row < depth ? (values[row * length + column] as number) : 0;
    before[column + 1] = (before[column] as number) + value;
  }
  return { offset, slope, before };
}

/** The clearest distinct edges that pass `column` between two rows. */
function findEdges(map: EdgeMap, column: number, from: number, to: number): Edge[] {
  const all: Edge[] = [];
  for (const slope of SLOPES) {
    for (let row = Math.max(0, Math.ceil(from)); row < Math.min(to, map.depth); row++)
      all.push(trace(map, row - slope * (column - map.length / 2), slope));
  }
  const kept: Edge[] = [];
  const isApart = (a: Edge, b: Edge) => Math.abs(a.offset - b.offset) + Math.abs(a.slope - b.slope) * 60 > 5;
  for (const edge of all.sort(
    (a, b) => (b.before[map.length] as number) - (a.before[map.length] as number),
  )) {
    if (kept.every((other) => isApart(edge, other))) kept.push(edge);
    if (kept.length === EDGES_A_SIDE) break;
  }
  return kept;
}

function support({ before }: Edge, from: number, to: number): number {
  const upTo = (at: number) => before[Math.min(Math.max(Math.round(at), 0), before.length - 1)] as number;
  return (upTo(to) - upTo(from)) / (to - from);
}

function meet(across: Edge, down: Edge, { width, height }: Raster): Point {
  const start = across.offset - (across.slope * width) / 2;
  const x = (down.offset + down.slope * (start - height / 2)) / (1 - down.slope * across.slope);
  return { x, y: start + across.slope * x };
}

const pairs = (first: Edge[], second: Edge[]): [Edge, Edge][] =>
  first.flatMap((a) => second.map((b): [Edge, Edge] => [a, b]));

/** The outline of a document that holds `inner`, lies within `reach`, and is at least `minWidth` wide. */
export function findOutline(image: Raster, inner: Region, reach: Region, minWidth = 0): Outline | null {
  const zoom = VIEW_WIDTH / reach.width;
  const view = crop(image, reach, VIEW_WIDTH, Math.max(8, Math.round(reach.height * zoom)));
  const centre = toRegion(reach, inner);
  const [x, y] = [view.width / 2 + centre.x * zoom, view.height / 2 + centre.y * zoom];
  const around = (map: EdgeMap, column: number, row: number, size: number) =>
    pairs(
      findEdges(map, column, 0, row - (size * zoom) / 2),
      findEdges(map, column, row + (size * zoom) / 2, map.depth),
    );
  const sides = around(mapEdges(view, false), y, x, inner.width);

  let best: { outline: Outline; score: number } | null = null;
  for (const [top, bottom] of around(mapEdges(view, true), x, y, inner.height)) {
    for (const [left, right] of sides) {
      const [a, b] = [meet(top, left, view), meet(top, right, view)];
      const [c, d] = [meet(bottom, right, view), meet(bottom, left, view)];
      const width = (distance(a, b) + distance(d, c)) / 2;
      const shape = (2 * width) / (distance(a, d) + distance(b, c));
      if (shape < SHAPE.least || shape > SHAPE.most || width < minWidth * zoom) continue;
      const shares = [
        support(top, a.x, b.x),
        support(right, b.y, c.y),
        support(bottom, d.x, c.x),
        support(left, a.y, d.y),
      ];
      const score = shares.reduce((sum, share) => sum + share) / shares.length;
      if (Math.min(...shares) >= MIN_SUPPORT.side && score > (best?.score ?? MIN_SUPPORT.all))
        best = { outline: [a, b, c, d], score };
    }
  }
  return best && (best.outline.map((at) => pointAt(reach, at.x / view.width, at.y / view.height)) as Outline);
}

export function regionOf(outline: Outline): Region {
  const [a, b, c, d] = outline;
  return enclose(outline, Math.atan2(b.y - a.y + c.y - d.y, b.x - a.x + c.x - d.x));
}
