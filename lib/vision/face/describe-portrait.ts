import type { Face } from '../evidence';
import { crop, type Raster } from '../image/raster';
import { contains, type Region, scaled, wholeOf } from '../image/region';
import { PATCH_SIZE, removeLines } from '../image/remove-lines';
import { alignFace } from './align-face';
import { describeFace } from './describe-face';
import { detectFaces } from './detect-faces';

/** In face heights: enough of the pattern around the face to tell it from the face. */
const PATCH_SIDE = 2;

/** Describes a face that may be printed, without any security lines over it. */
export async function describePortrait(image: Raster, box: Region): Promise<Face> {
  const side = box.height * PATCH_SIDE;
  const clean = removeLines(crop(image, { ...box, width: side, height: side }, PATCH_SIZE, PATCH_SIZE));
  if (!clean) return describeFace(image, await alignFace(image, box));

  // The lines may have pulled the box askew as well.
  const zoom = PATCH_SIZE / side;
  const expected = { ...scaled(box, zoom), x: PATCH_SIZE / 2, y: PATCH_SIZE / 2, angle: 0 };
  const found = (await detectFaces(clean, wholeOf(clean))).find((face) => contains(expected, face));
  const face = await describeFace(clean, await alignFace(clean, found ?? expected));
  return { ...face, eyeDistance: face.eyeDistance / zoom };
}
