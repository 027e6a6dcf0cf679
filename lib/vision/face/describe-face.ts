import type { Face } from '../evidence';
import { greyLevels } from '../image/grey';
import { crop, type Raster } from '../image/raster';
import { scaled } from '../image/region';
import { BGR, runModel } from '../onnx';
import { ALIGNED_SIZE, type AlignedFace } from './align-face';
import { THUMBNAIL_SIZE } from './picture-likeness';

/** Change this with the weights or the alignment: stored vectors stop being comparable. */
const MODEL_ID = 'faceplugin-fr-feature-1';
const ENCODING = { channels: BGR, mean: 127.5, scale: 128 };
/** Halves the stored size and moves a similarity by less than 0.001. */
const DECIMALS = 5;

export async function describeFace(image: Raster, { square, yaw, eyeDistance }: AlignedFace): Promise<Face> {
  const embed = async (mirror: 1 | -1) => {
    const input = crop(image, scaled(square, mirror, 1), ALIGNED_SIZE, ALIGNED_SIZE);
    return (await runModel('faceEmbedder', input, ENCODING))[0];
  };
  // Adding the mirror image evens out side light and a slightly turned head.
  const [plain, mirrored] = [await embed(1), await embed(-1)];
  const sum = Array.from(plain, (value, index) => value + (mirrored[index] ?? 0));
  const length = Math.hypot(...sum);
  const vector = sum.map((value) => Number((value / length).toFixed(DECIMALS)) || 0);
  const thumbnail = Buffer.from(greyLevels(crop(image, square, THUMBNAIL_SIZE, THUMBNAIL_SIZE))).toString(
    'base64',
  );
  return { template: { model: MODEL_ID, vector }, thumbnail, yaw, eyeDistance };
}
