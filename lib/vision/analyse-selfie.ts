import { estimateAge } from './age/estimate-age';
import type { SelfieEvidence } from './evidence';
import { alignFace } from './face/align-face';
import { describeFace } from './face/describe-face';
import { findSubject } from './face/find-subject';
import { measureCovering } from './face/measure-covering';
import { measureLiveness } from './face/measure-liveness';
import { measureQuality } from './image/measure-quality';
import type { Raster } from './image/raster';
import { scaled, wholeOf } from './image/region';

/** The part of the aligned square that is all face, without hair or background. */
const INNER_FACE = 0.65;
/** As much detail as the embedder sees of that part. */
const QUALITY_WIDTH = 72;

export async function analyseSelfie(image: Raster): Promise<SelfieEvidence> {
  const [box, ...others] = await findSubject(image);
  if (!box) {
    return {
      kind: 'selfie',
      face: null,
      quality: await measureQuality(image, wholeOf(image), QUALITY_WIDTH),
    };
  }
  const aligned = await alignFace(image, box);
  return {
    kind: 'selfie',
    face: {
      ...(await describeFace(image, aligned)),
      frameShare: box.width / Math.min(image.width, image.height),
      nextFaceSize: Math.max(0, ...others.map(({ width }) => width / box.width)),
      liveness: await measureLiveness(image, box),
      covering: await measureCovering(image, aligned.square),
      age: await estimateAge(image, aligned.square),
    },
    quality: await measureQuality(image, scaled(aligned.square, INNER_FACE), QUALITY_WIDTH),
  };
}
