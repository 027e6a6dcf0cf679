import type { Raster } from '../image/raster';
import { distance, type Point } from '../image/region';
import type { Outline } from './find-outline';

/** The projection that takes the unit square to an outline. */
function project([a, b, c, d]: Outline): (across: number, down: number) => Point {
  const skew = { x: a.x - b.x + c.x - d.x, y: a.y - b.y + c.y - d.y };
  const [right, below] = [
    { x: b.x - c.x, y: b.y - c.y },
    { x: d.x - c.x, y: d.y - c.y },
  ];
  const cross = (p: Point, q: Point) => p.x * q.y - p.y * q.x;
  const [g, h] = [cross(skew, below) / cross(right, below), cross(right, skew) / cross(right, below)];
  return (across, down) => {
    const [toB, toD, toA] = [across * (1 + g), down * (1 + h), 1 - across - down];
    const depth = toA + toB + toD;
    return { x: (a.x * toA + b.x * toB + d.x * toD) / depth, y: (a.y * toA + b.y * toB + d.y * toD) / depth };
  };
}

/** What an outline holds, seen from straight ahead, at the size that it has in the image. */
export function flatten(image: Raster, outline: Outline): Raster {
  const [a, b, c, d] = outline;
  const width = Math.round((distance(a, b) + distance(d, c)) / 2);
  const height = Math.round((distance(a, d) + distance(b, c)) / 2);
  const pointOf = project(outline);
  const data = new Uint8Array(width * height * 3);
  const level = (at: number, share: number) =>
    (image.data[at] as number) * (1 - share) + (image.data[at + 3] as number) * share;
  for (let row = 0, to = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const point = pointOf((column + 0.5) / width, (row + 0.5) / height);
      const x = Math.min(Math.max(point.x - 0.5, 0), image.width - 1.001);
      const y = Math.min(Math.max(point.y - 0.5, 0), image.height - 1.001);
      const from = ((y | 0) * image.width + (x | 0)) * 3;
      for (let at = from; at < from + 3; at++)
        data[to++] = level(at, x % 1) * (1 - (y % 1)) + level(at + image.width * 3, x % 1) * (y % 1) + 0.5;
    }
  }
  return { data, width, height };
}
