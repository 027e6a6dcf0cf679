import sharp, { type Sharp } from 'sharp';
import { pointAt, type Region } from './region';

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
  const [acrossX, acrossY] = [right.x - origin.x, right.y - origin.y];
  const [downX, downY] = [below.x - origin.x, below.y - origin.y];
  const taps = Math.min(MAX_TAPS, Math.max(1, Math.round(region.height / height)));
  const data = new Uint8Array(width * height * 3);
  const sum = new Float32Array(3);

  for (let row = 0, out = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      for (let tap = 0; tap < taps * taps; tap++) {
        const u = column + ((tap % taps) + 0.5) / taps;
        const v = row + (Math.floor(tap / taps) + 0.5) / taps;
        addSample(image, origin.x + u * acrossX + v * downX, origin.y + u * acrossY + v * downY, sum, fill);
      }
      for (let channel = 0; channel < 3; channel++) {
        data[out++] = (sum[channel] as number) / (taps * taps) + 0.5;
        sum[channel] = 0;
      }
    }
  }
  return { data, width, height };
}

/** Bilinear. Adds into `sum` because this runs millions of times for each photo. */
function addSample({ data, width, height }: Raster, x: number, y: number, sum: Float32Array, fill?: number) {
  const isFilled = fill !== undefined && (x < 0 || y < 0 || x > width || y > height);
  const column = Math.min(Math.max(x - 0.5, 0), width - 1.001);
  const row = Math.min(Math.max(y - 0.5, 0), height - 1.001);
  const across = column - (column | 0);
  const down = row - (row | 0);
  for (let channel = 0; channel < 3; channel++) {
    const top = ((row | 0) * width + (column | 0)) * 3 + channel;
    const bottom = top + width * 3;
    const upper = (data[top] as number) * (1 - across) + (data[top + 3] as number) * across;
    const lower = (data[bottom] as number) * (1 - across) + (data[bottom + 3] as number) * across;
    sum[channel] = (sum[channel] as number) + (isFilled ? fill : upper * (1 - down) + lower * down);
  }
}
