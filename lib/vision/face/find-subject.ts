import type { Raster } from '../image/raster';
import { distance, scaled, wholeOf } from '../image/region';
import { detectFaces, detectFacesHard, dropOverlaps, type FaceBox } from './detect-faces';

/** The detector misses a face that fills the frame, unless it is shown from further away. */
export const STEP_BACK = 1.8;
/** A face in the very corner counts as this much smaller. */
const OFF_CENTRE_PENALTY = 0.8;
export const SURELY_A_FACE = 0.99;

/** The faces in a photo of a person, with its subject first: large, and near the middle. */
export async function findSubject(image: Raster): Promise<FaceBox[]> {
  const frame = wholeOf(image);
  let faces = await detectFaces(image, frame);
  if (!faces.some(({ score }) => score >= SURELY_A_FACE)) {
    const harder = [
      ...(await detectFacesHard(image, frame)),
      ...(await detectFacesHard(image, scaled(frame, STEP_BACK))),
    ];
    faces = dropOverlaps(harder);
  }
  const toCorner = Math.hypot(image.width, image.height) / 2;
  const prominence = (face: FaceBox) =>
    face.width * (1 - (OFF_CENTRE_PENALTY * distance(face, frame)) / toCorner);
  return faces.sort((a, b) => prominence(b) - prominence(a));
}
