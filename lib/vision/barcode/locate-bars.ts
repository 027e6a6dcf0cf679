import { findBlobs } from '../image/blobs';
import { greyLevels } from '../image/grey';
import type { Raster } from '../image/raster';
import { enclose, type Region } from '../image/region';

/** Bars are looked for in a grid of this many tiles along the image's longer side. */
const TILES = 64;
/** Of the strongest tile: a linear barcode beside a PDF417 is several times stronger than it. */
const MIN_STRENGTH = 0.15;
/** A barcode that can be read covers more tiles than this. */
const MIN_TILES = 30;
/** The decoder needs the start and stop patterns and some blank around them. */
const MARGIN_TILES = 5;

/** Each tile's edges as one vector at twice their angle, so that parallel edges add up and others cancel. */
function sumEdges(image: Raster, tile: number, columns: number, rows: number) {
  const grey = greyLevels(image);
  const { width } = image;
  const [cos, sin] = [new Float32Array(columns * rows), new Float32Array(columns * rows)];
  const level = (at: number) => grey[at] as number;
  for (let at = width + 1; at < grey.length - width - 1; at += 3) {
    // Scharr's kernel, which favours no direction.
    const falling = 3 * (level(at + width + 1) - level(at - width - 1));
    const rising = 3 * (level(at - width + 1) - level(at + width - 1));
    const x = 10 * (level(at + 1) - level(at - 1)) + falling + rising;
    const y = 10 * (level(at + width) - level(at - width)) + falling - rising;
    const index = ((at / width / tile) | 0) * columns + (((at % width) / tile) | 0);
    cos[index] = (cos[index] as number) + x * x - y * y;
    sin[index] = (sin[index] as number) + 2 * x * y;
  }
  return { cos, sin };
}

/** Patches of parallel bars, the largest first, each turned so that its bars stand upright. */
export function locateBars(image: Raster): Region[] {
  const tile = Math.ceil(Math.max(image.width, image.height) / TILES);
  const [columns, rows] = [Math.ceil(image.width / tile), Math.ceil(image.height / tile)];
  const { cos, sin } = sumEdges(image, tile, columns, rows);
  const own = cos.map((value, index) => Math.hypot(value, sin[index] as number));
  // The median of a tile's neighbourhood, which erases a lone edge such as the card's own.
  const strength = own.map((_, index) => {
    const around = [-columns, 0, columns].flatMap((row) =>
      [-1, 0, 1].map((step) => own[index + row + step] ?? 0),
    );
    return around.sort((a, b) => a - b)[4] as number;
  });

  return findBlobs(strength, columns, Math.max(1, ...strength) * MIN_STRENGTH)
    .filter((blob) => blob.length >= MIN_TILES)
    .sort((a, b) => b.length - a.length)
    .map((blob) => {
      const total = (map: Float32Array) =>
        blob.reduce((sum, { x, y }) => sum + (map[Math.floor(y) * columns + Math.floor(x)] as number), 0);
      const { x, y, width, height, angle } = enclose(blob, Math.atan2(total(sin), total(cos)) / 2);
      return {
        x: x * tile,
        y: y * tile,
        width: (width + MARGIN_TILES) * tile,
        height: (height + MARGIN_TILES) * tile,
        angle,
      };
    });
}
