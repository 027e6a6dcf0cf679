import type { Raster } from './pixels';
// The loops of `crop`. They run millions of times a photo, so they allocate nothing.
import type { Point } from './region';

/** Where a crop's top left corner lies in the image, and how far one of its pixels reaches each way. */
interface Grid {
  origin: Point;
  across: Point;
  down: Point;
}

/** The columns of one row of a crop that are to be filled, and that row's bytes. */
interface Run {
  row: number;
  from: number;
  to: number;
  out: Uint8Array;
}

const xOf = ({ origin, across, down }: Grid, column: number, row: number) =>
  origin.x + (column + 0.5) * across.x + (row + 0.5) * down.x;
const yOf = ({ origin, across, down }: Grid, column: number, row: number) =>
  origin.y + (column + 0.5) * across.y + (row + 0.5) * down.y;

// biome-ignore lint/complexity/useMathMinMax: it must mind NaN and -0, which slows these loops
const within = (value: number, most: number) => (value < 0 ? 0 : value > most ? most : value);

export function columnsInside(image: Raster, grid: Grid, row: number, columns: number): [number, number] {
  const isInside = (column: number): boolean => {
    const x = xOf(grid, column, row);
    const y = yOf(grid, column, row);
    return x >= 0 && y >= 0 && x <= image.width && y <= image.height;
  };
  let from = 0;
  let to = columns;
  while (from < to && !isInside(from)) from++;
  while (from < to && !isInside(to - 1)) to--;
  return [from, to];
}

export function interpolate({ data, width, height }: Raster, grid: Grid, { row, from, to, out }: Run): void {
  for (let column = from; column < to; column++) {
    const x = within(xOf(grid, column, row) - 0.5, width - 1.001);
    const y = within(yOf(grid, column, row) - 0.5, height - 1.001);
    const across = x - (x | 0);
    const down = y - (y | 0);
    let top = ((y | 0) * width + (x | 0)) * 3;
    for (let at = column * 3; at < column * 3 + 3; at++, top++) {
      const bottom = top + width * 3;
      const upper = (data[top] as number) * (1 - across) + (data[top + 3] as number) * across;
      const lower = (data[bottom] as number) * (1 - across) + (data[bottom + 3] as number) * across;
      out[at] = upper * (1 - down) + lower * down + 0.5;
    }
  }
}

/** Where a pixel's samples lie around its centre, as x, y, x, y... */
export function tapOffsets({ across, down }: Grid, taps: number): Float64Array {
  return Float64Array.from({ length: taps * taps * 2 }, (_, at) => {
    const [tap, axis] = [at >> 1, at % 2 === 0 ? 'x' : 'y'] as const;
    const [u, v] = [((tap % taps) + 0.5) / taps - 0.5, (Math.floor(tap / taps) + 0.5) / taps - 0.5];
    return u * across[axis] + v * down[axis];
  });
}

export function average(
  { data, width, height }: Raster,
  grid: Grid,
  { row, from, to, out }: Run,
  offsets: Float64Array,
): void {
  const { length } = offsets;
  const count = length / 2;
  const words = new DataView(data.buffer, data.byteOffset, data.length);
  const reach = Math.hypot(grid.across.x, grid.across.y) + Math.hypot(grid.down.x, grid.down.y) + 1;
  for (let column = from; column < to; column++) {
    const x = xOf(grid, column, row);
    const y = yOf(grid, column, row);
    // Red and blue are summed in the two halves of one integer.
    let redAndBlue = 0;
    let green = 0;
    if (x > reach && y > reach && x < width - reach && y < height - reach) {
      // Away from the edges a sample needs no clamping, and its three bytes can be read at once.
      for (let tap = 0; tap < length; tap += 2) {
        const pixel = ((y + (offsets[tap + 1] as number)) | 0) * width + ((x + (offsets[tap] as number)) | 0);
        const colour = words.getInt32(pixel * 3, true);
        redAndBlue += colour & 0xff00ff;
        green += (colour >> 8) & 0xff;
      }
    } else {
      for (let tap = 0; tap < length; tap += 2) {
        const line = within((y + (offsets[tap + 1] as number)) | 0, height - 1);
        const at = (line * width + within((x + (offsets[tap] as number)) | 0, width - 1)) * 3;
        redAndBlue += (data[at] as number) + ((data[at + 2] as number) << 16);
        green += data[at + 1] as number;
      }
    }
    out[column * 3] = (redAndBlue & 0xffff) / count + 0.5;
    out[column * 3 + 1] = green / count + 0.5;
    out[column * 3 + 2] = (redAndBlue >> 16) / count + 0.5;
  }
}
