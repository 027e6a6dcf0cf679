import { greyLevels } from '../image/grey';
import type { Raster } from '../image/raster';

/** The turn, within 45 degrees, that most strong edges share. On a licence's back those are the barcode's. */
export function measureTilt(image: Raster): number {
  const grey = greyLevels(image);
  const { width } = image;
  const level = (at: number) => grey[at] as number;
  let [cos, sin] = [0, 0];
  for (let at = width + 1; at < grey.length - width - 1; at += 3) {
    // Scharr's kernel, which favours no direction.
    const falling = 3 * (level(at + width + 1) - level(at - width - 1));
    const rising = 3 * (level(at - width + 1) - level(at + width - 1));
    const x = 10 * (level(at + 1) - level(at - 1)) + falling + rising;
    const y = 10 * (level(at + width) - level(at - width)) + falling - rising;
    // As a complex number to the fourth power, so that edges a quarter turn apart add up.
    const real = x * x - y * y;
    const imaginary = 2 * x * y;
    cos += real * real - imaginary * imaginary;
    sin += 2 * real * imaginary;
  }
  return Math.atan2(sin, cos) / 4;
}
