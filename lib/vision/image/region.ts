export interface Point {
  x: number;
  y: number;
}

/** A rectangle around a centre, turned clockwise by `angle` radians. */
export interface Region extends Point {
  width: number;
  height: number;
  angle: number;
}

export const QUARTER_TURN = Math.PI / 2;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function centroid(points: Point[]): Point {
  return {
    x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
    y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
  };
}

/** The image point that lies `x` along and `y` down from a region's centre. */
export function toImage(region: Region, { x, y }: Point): Point {
  const [cos, sin] = [Math.cos(region.angle), Math.sin(region.angle)];
  return { x: region.x + x * cos - y * sin, y: region.y + x * sin + y * cos };
}

/** The inverse of `toImage`. */
export function toRegion(region: Point & { angle: number }, point: Point): Point {
  const [cos, sin] = [Math.cos(region.angle), Math.sin(region.angle)];
  const [x, y] = [point.x - region.x, point.y - region.y];
  return { x: x * cos + y * sin, y: y * cos - x * sin };
}

/** The image point at a position given from 0 to 1 across and down a region. */
export function pointAt(region: Region, across: number, down: number): Point {
  return toImage(region, { x: (across - 0.5) * region.width, y: (down - 0.5) * region.height });
}

export function corners(region: Region): Point[] {
  return [pointAt(region, 0, 0), pointAt(region, 1, 0), pointAt(region, 1, 1), pointAt(region, 0, 1)];
}

export function contains(region: Region, point: Point): boolean {
  const { x, y } = toRegion(region, point);
  return Math.abs(x) <= region.width / 2 && Math.abs(y) <= region.height / 2;
}

/** The smallest region at the given angle that holds every point. */
export function enclose(points: Point[], angle: number): Region {
  const origin = { x: 0, y: 0, width: 0, height: 0, angle };
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const point of points) {
    const { x, y } = toRegion(origin, point);
    [left, right, top, bottom] = [
      Math.min(left, x),
      Math.max(right, x),
      Math.min(top, y),
      Math.max(bottom, y),
    ];
  }
  const centre = toImage(origin, { x: (left + right) / 2, y: (top + bottom) / 2 });
  return { ...centre, width: right - left, height: bottom - top, angle };
}

export function scaled(region: Region, across: number, down = across): Region {
  return { ...region, width: region.width * across, height: region.height * down };
}

export function turned(region: Region, angle: number): Region {
  return { ...region, angle: region.angle + angle };
}

/** The whole of an image, seen at an angle. */
export function wholeOf({ width, height }: { width: number; height: number }, angle = 0): Region {
  return enclose(corners({ x: width / 2, y: height / 2, width, height, angle: 0 }), angle);
}

export const areaOf = ({ width, height }: { width: number; height: number }): number => width * height;

/** As much of a region as `bounds` reaches, at the region's own angle. */
export function overlap(region: Region, bounds: Region): Region {
  const clamp = (value: number, size: number) => Math.min(Math.max(value, -size / 2), size / 2);
  const points = corners(bounds)
    .map((corner) => toRegion(region, corner))
    .map(({ x, y }) => toImage(region, { x: clamp(x, region.width), y: clamp(y, region.height) }));
  return enclose(points, region.angle);
}
