import { detectFaces } from '../face/detect-faces';
import { STEP_BACK } from '../face/find-subject';
import { measurePose } from '../face/measure-pose';
import type { Raster } from '../image/raster';
import { type Region, scaled, wholeOf } from '../image/region';
import type { Posed } from './find-moves';
import type { Clip } from './sheet';

export interface Tracked extends Posed {
  box: Region;
}

async function largestFace(image: Raster): Promise<Region | undefined> {
  for (const zoom of [1, STEP_BACK]) {
    const faces = await detectFaces(image, scaled(wholeOf(image), zoom));
    if (faces.length) return faces.sort((a, b) => b.width - a.width)[0];
  }
  return undefined;
}

/** Where the head is and which way it points, in every frame that shows a face. */
export async function trackHead(clip: Clip): Promise<Tracked[]> {
  const tracked: Tracked[] = [];
  for (let index = 0; index < clip.length; index++) {
    const image = await clip.frame(index);
    const box = await largestFace(image);
    if (box) tracked.push({ index, box, ...(await measurePose(image, box)) });
  }
  return tracked;
}
