import type { Box, Size } from './guide';

export interface Grey extends Size {
  pixels: Uint8Array;
}

export function toGrey({ data, width, height }: Pick<ImageData, 'data' | 'width' | 'height'>): Grey {
  const pixels = new Uint8Array(width * height);
  for (let index = 0; index < pixels.length; index++) {
    const at = index * 4;
    pixels[index] = (77 * (data[at] ?? 0) + 150 * (data[at + 1] ?? 0) + 29 * (data[at + 2] ?? 0)) >> 8;
  }
  return { pixels, width, height };
}

export type MeanOf = (left: number, top: number, right: number, bottom: number) => number;

/** The mean brightness of any rectangle in constant time, from a summed-area table. Bounds may overshoot. */
export function meansOf({ pixels, width, height }: Grey): MeanOf {
  const stride = width + 1;
  const sums = new Uint32Array(stride * (height + 1));
  for (let y = 0; y < height; y++) {
    let row = 0;
    for (let x = 0; x < width; x++) {
      row += pixels[y * width + x] ?? 0;
      sums[(y + 1) * stride + x + 1] = (sums[y * stride + x + 1] ?? 0) + row;
    }
  }
  const sumTo = (x: number, y: number): number => sums[y * stride + x] ?? 0;
  return (left, top, right, bottom) => {
    const x0 = Math.max(0, Math.min(width - 1, left | 0));
    const y0 = Math.max(0, Math.min(height - 1, top | 0));
    const x1 = Math.max(x0 + 1, Math.min(width, right | 0));
    const y1 = Math.max(y0 + 1, Math.min(height, bottom | 0));
    return (sumTo(x1, y1) - sumTo(x0, y1) - sumTo(x1, y0) + sumTo(x0, y0)) / ((x1 - x0) * (y1 - y0));
  };
}

/** The mean brightness of each cell of a grid laid over `box`, row by row. */
export function thumbnail(meanOf: MeanOf, box: Box, columns: number, rows: number): number[] {
  const width = box.width / columns;
  const height = box.height / rows;
  return Array.from({ length: columns * rows }, (_, cell) => {
    const left = box.x + (cell % columns) * width;
    const top = box.y + Math.floor(cell / columns) * height;
    return meanOf(left, top, left + width, top + height);
  });
}
