import type { Face, FaceTemplate } from '../evidence';
import { greyLevels, withoutColour } from '../image/grey';
import { crop, type Raster } from '../image/raster';
import { type Region, scaled } from '../image/region';
import { BGR, runModel } from '../onnx';
import { ALIGNED_SIZE, type AlignedFace } from './align-face';
import { joinTemplates } from './face-similarity';
import { THUMBNAIL_SIZE } from './picture-likeness';

/** Change this with the weights or the alignment: stored vectors stop being comparable. */
const MODEL_ID = 'faceplugin-fr-feature-2';
const ENCODING = { channels: BGR, mean: 127.5, scale: 128 };

/**
 * Many portraits are printed in grey, and a grey face matches another grey one best. Colour tells look-alikes
 * apart. The wider crop evens out the alignment's error in size, and the mirror image evens out side light.
 */
const VIEWS = [
  { isGrey: false, zoom: 1, mirror: 1 },
  { isGrey: true, zoom: 1.07, mirror: -1 },
  { isGrey: false, zoom: 1, mirror: -1 },
  { isGrey: true, zoom: 1.07, mirror: 1 },
] as const;

export async function embed(alignedFace: Raster): Promise<FaceTemplate> {
  const [vector] = await runModel('faceEmbedder', alignedFace, ENCODING);
  const clarity = Math.hypot(...vector);
  return { model: MODEL_ID, vector: Array.from(vector, (value) => value / clarity), clarity };
}

/** From one view, at a quarter of the cost. Successive `turn`s take different views, and so add up to all. */
export function glanceAt(image: Raster, square: Region, turn: number): Promise<FaceTemplate> {
  const { isGrey, zoom, mirror } = VIEWS[turn % VIEWS.length] ?? VIEWS[0];
  const view = crop(image, scaled(square, mirror * zoom, zoom), ALIGNED_SIZE, ALIGNED_SIZE);
  return embed(isGrey ? withoutColour(view) : view);
}

export function thumbnailOf(image: Raster, square: Region): string {
  return Buffer.from(greyLevels(crop(image, square, THUMBNAIL_SIZE, THUMBNAIL_SIZE))).toString('base64');
}

export async function describeFace(image: Raster, { square, yaw, eyeDistance }: AlignedFace): Promise<Face> {
  const views: FaceTemplate[] = [];
  for (const turn of VIEWS.keys()) views.push(await glanceAt(image, square, turn));
  return { template: joinTemplates(views), thumbnail: thumbnailOf(image, square), yaw, eyeDistance };
}
