import { stretchContrast } from '../image/grey';
import type { Raster } from '../image/raster';
import { distance, scaled, wholeOf } from '../image/region';
import { detectFaces, type FaceBox } from './detect-faces';

/** The detector misses a face that fills the frame, unless it is shown from further away. */
const STEP_BACK = 1.8;

/** The faces in a photo of a person, with its subject first: large, and near the middle. */
export async function findSubject(image: Raster): Promise<FaceBox[]> {
  const frame = wholeOf(image);
  let faces = await detectFaces(image, frame);
  if (faces.length === 0) faces = await detectFaces(image, scaled(frame, STEP_BACK), stretchContrast);
  const prominence = (face: FaceBox) => face.width - distance(face, frame) / 2;
  return faces.sort((a, b) => prominence(b) - prominence(a));
}
