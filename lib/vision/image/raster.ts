import sharp, { type Sharp } from 'sharp';
import { type Point, pointAt, type Region } from './region';

/** 8-bit RGB pixels, row by row. */
export interface Raster {
  data: Uint8Array;
  width: number;
  height: number;
}

/** More samples than this per axis make no visible difference to a shrunken image. */
const MAX_TAPS = 4;

export async function toRaster(image: Sharp): Promise<Raster> {
  const { data, info } = await image
    .removeAlpha()
    .toColourspace('srgb')
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

export function fromRaster({ data, width, height }: Raster): Sharp {
  return sharp(data, { raw: { width, height, channels: 3 } });
}

/**
 * Cuts a region out, upright and at the given size, averaging where it shrinks.
 * Beyond the image, the edge pixels repeat unless a `fill` grey is given.
 */
export function crop(image: Raster, region: Region, width: number, height: number, fill?: number): Raster {
  const origin = pointAt(region, 0, 0);
  const [right, below] = [pointAt(region, 1 / width, 0), pointAt(region, 0, 1 / height)];
  const across = { x: right.x - origin.x, y: right.y - origin.y };
  const down = { x: below.x - origin.x, y: below.y - origin.y };
  const taps = Math.min(MAX_TAPS, Math.round(region.height / height));
  const sample = taps > 1 ? averaging(image, across, down, taps) : interpolating(image);
  const data = new Uint8Array(width * height * 3).fill(fill ?? 0);

  for (let row = 0.5, at = 0; row < height; row++) {
    for (let column = 0.5; column < width; column++, at += 3) {
      const x = origin.x + column * across.x + row * down.x;
      const y = origin.y + column * across.y + row * down.y;
      if (fill === undefined || (x >= 0 && y >= 0 && x <= image.width && y <= image.height))
        sample(x, y, data, at);
    }
  }
  return { data, width, height };
}

/** Writes the colour at a point into `out`: this runs millions of times a photo, so it allocates nothing. */
type Sampler = (x: number, y: number, out: Uint8Array, at: number) => void;

const within = (value: number, most: number) => Math.max(0, Math.min(value, most));

function interpolating({ data, width, height }: Raster): Sampler {
  return (x, y, out, at) => {
    const column = within(x - 0.5, width - 1.001);
    const row = within(y - 0.5, height - 1.001);
    const across = column - (column | 0);
    const down = row - (row | 0);
    for (let channel = 0; channel < 3; channel++) {
      const top = ((row | 0) * width + (column | 0)) * 3 + channel;
      const bottom = top + width * 3;
      const upper = (data[top] as number) * (1 - across) + (data[top + 3] as number) * across;
      const lower = (data[bottom] as number) * (1 - across) + (data[bottom + 3] as number) * across;
      out[at + channel] = upper * (1 - down) + lower * down + 0.5;
    }
  };
}

function averaging({ data, width, height }: Raster, across: Point, down: Point, taps: number): Sampler {
  const count = taps * taps;
  const offsets = (axis: 'x' | 'y') =>
    Float64Array.from({ length: count }, (_, tap) => {
      const [u, v] = [((tap % taps) + 0.5) / taps - 0.5, (Math.floor(tap / taps) + 0.5) / taps - 0.5];
      return u * across[axis] + v * down[axis];
    });
  const [xs, ys] = [offsets('x'), offsets('y')];
  return (x, y, out, at) => {
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let tap = 0; tap < count; tap++) {
      const row = within(y + (ys[tap] as number), height - 1) | 0;
      const pixel = (row * width + (within(x + (xs[tap] as number), width - 1) | 0)) * 3;
      red += data[pixel] as number;
      green += data[pixel + 1] as number;
      blue += data[pixel + 2] as number;
    }
    out[at] = red / count + 0.5;
    out[at + 1] = green / count + 0.5;
    out[at + 2] = blue / count + 0.5;
  };
}
