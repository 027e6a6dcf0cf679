import type { Face } from '../evidence';
import { greyLevels, withoutColour } from '../image/grey';
import { crop, type Raster } from '../image/raster';
import { type Region, scaled } from '../image/region';
import { BGR, runModel } from '../onnx';
import { ALIGNED_SIZE, type AlignedFace } from './align-face';
import { THUMBNAIL_SIZE } from './picture-likeness';

/** Change this with the weights, the alignment or the views: stored vectors stop being comparable. */
const MODEL_ID = 'faceplugin-fr-feature-2';
const ENCODING = { channels: BGR, mean: 127.5, scale: 128 };
/** Halves the stored size and moves a similarity by less than 0.001. */
const DECIMALS = 5;

/**
 * Many portraits are printed in grey, and a grey face matches another grey one best. Colour still helps
 * between two colour photos, so it keeps a share. The wider crop evens out the alignment's error in size.
 */
const VIEWS = [
  { isGrey: false, zoom: 1, weight: 1 },
  { isGrey: true, zoom: 1.07, weight: 2 },
];
/** Adding the mirror image evens out side light and a slightly turned head. */
const MIRRORS = [1, -1];

async function sumViews(image: Raster, square: Region): Promise<number[]> {
  let sum: number[] = [];
  for (const { isGrey, zoom, weight } of VIEWS) {
    for (const mirror of MIRRORS) {
      const view = crop(image, scaled(square, mirror * zoom, zoom), ALIGNED_SIZE, ALIGNED_SIZE);
      const [vector] = await runModel('faceEmbedder', isGrey ? withoutColour(view) : view, ENCODING);
      const share = weight / Math.hypot(...vector);
      sum = Array.from(vector, (value, index) => (sum[index] ?? 0) + value * share);
    }
  }
  return sum;
}

function thumbnailOf(image: Raster, square: Region): string {
  return Buffer.from(greyLevels(crop(image, square, THUMBNAIL_SIZE, THUMBNAIL_SIZE))).toString('base64');
}

export async function describeFace(image: Raster, { square, yaw, eyeDistance }: AlignedFace): Promise<Face> {
  const sum = await sumViews(image, square);
  const length = Math.hypot(...sum);
  const vector = sum.map((value) => Number((value / length).toFixed(DECIMALS)) || 0);
  return { template: { model: MODEL_ID, vector }, thumbnail: thumbnailOf(image, square), yaw, eyeDistance };
}
