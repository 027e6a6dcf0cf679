import type { Quality } from '../evidence';
import { greyLevels, levelRange, meanLevel } from './grey';
import { crop, fromRaster, type Raster, toRaster } from './raster';
import type { Region } from './region';

const BURNT_OUT = 250;
const SLIGHT_BLUR = 1.5;

const fourthPower = (value: number) => value * value * value * value;

/** Fourth powers, so that real edges count and sensor noise does not. */
function edgeStrength(grey: Uint8Array, width: number): { across: number; down: number } {
  let [across, down] = [0, 0];
  for (let at = 0; at < grey.length - width; at++) {
    const level = grey[at] as number;
    if ((at + 1) % width > 0) across += fourthPower((grey[at + 1] as number) - level);
    down += fourthPower((grey[at + width] as number) - level);
  }
  return { across: across ** 0.25, down: down ** 0.25 };
}

function burntShare(grey: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < grey.length; at++) if ((grey[at] as number) >= BURNT_OUT) count++;
  return count / grey.length;
}

/** Measures a region at a set `width`, so that the figures do not depend on the camera's resolution. */
export async function measureQuality(image: Raster, region: Region, width: number): Promise<Quality> {
  const view = crop(image, region, width, Math.max(8, Math.round((width * region.height) / region.width)));
  const grey = greyLevels(view);
  const [shadows, highlights] = levelRange(grey, 0.02);
  const before = edgeStrength(grey, width);
  const after = edgeStrength(greyLevels(await toRaster(fromRaster(view).blur(SLIGHT_BLUR))), width);
  // A shaken camera blurs one direction only, so the worse of the two counts.
  const kept = Math.max((after.across + 1) / (before.across + 1), (after.down + 1) / (before.down + 1));
  return {
    brightness: meanLevel(grey),
    shadows,
    highlights,
    glare: burntShare(grey),
    sharpness: Math.max(0, 1 - kept),
  };
}
