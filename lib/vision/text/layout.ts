import type { PrintedLine } from '../evidence';
import { contains, corners, enclose, type Region } from '../image/region';

export interface TextLayout {
  /** Holds all the text, and is turned the way it reads. */
  area: Region;
  lines: Region[];
  /** The lines that have been read already. */
  readings: Map<Region, PrintedLine>;
  /** The text reads only in a mirror. */
  isMirrored?: boolean;
}

/** Lines within about 15 degrees of each other belong to one page, even in perspective. */
const PARALLEL = 0.26;

export const elongation = ({ width, height }: Region): number => width / height;

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The angle from a direction to a line, whichever way the line runs. */
const tiltFrom = (angle: number, line: Region) => Math.atan(Math.tan(line.angle - angle));

const parallelTo = (angle: number, lines: Region[]) =>
  lines.filter((line) => Math.abs(tiltFrom(angle, line)) < PARALLEL);

/** The direction that most of the text runs in, long lines counting most. */
export function dominantAngle(lines: Region[]): number {
  const weight = (line: Region) => elongation(line) ** 2;
  const support = ({ angle }: Region) => sum(parallelTo(angle, lines).map(weight));
  const { angle } = lines.reduce((best, line) => (support(line) > support(best) ? line : best));
  const group = parallelTo(angle, lines);
  return angle + sum(group.map((line) => tiltFrom(angle, line) * weight(line))) / sum(group.map(weight));
}

export function layOut(found: Region[], angle: number): TextLayout {
  const lines = parallelTo(angle, found).map((line) => ({ ...line, angle: angle + tiltFrom(angle, line) }));
  return { area: enclose(lines.flatMap(corners), angle), lines, readings: new Map() };
}

export function layOutOn(page: Region, found: Region[]): TextLayout | null {
  const lines = parallelTo(page.angle, found).filter((line) => contains(page, line));
  return lines.length > 0 ? layOut(lines, page.angle) : null;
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
