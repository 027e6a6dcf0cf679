import type { DetectFaces, SeenFace } from './face-detector';
import type { Box } from './guide';
import type { Frame } from './read-frame';

const DETECTOR_SIDE = 128;
/** The square searched for faces, against the frame's short side. In a wider one a far face is too few pixels. */
const FACE_FIELD = 1.25;
/** A face this wide, as a share of the card's height, is the portrait and not a ghost image. */
const PORTRAIT_FROM = 0.2;

/** Null until it has loaded. */
type Detector = DetectFaces | null;

function facesIn(frame: Frame, square: Box, detectFaces: Detector): SeenFace[] {
  const side = square.width;
  const found = detectFaces?.(frame.read(square, { width: DETECTOR_SIDE, height: DETECTOR_SIDE })) ?? [];
  return found.map(({ x, y, width, height, pose }) => ({
    pose,
    x: square.x + x * side,
    y: square.y + y * side,
    width: width * side,
    height: height * side,
  }));
}

export function facesInView(frame: Frame, detectFaces: Detector): SeenFace[] {
  const side = Math.min(frame.width, frame.height) * FACE_FIELD;
  const field = { x: (frame.width - side) / 2, y: (frame.height - side) / 2, width: side, height: side };
  return facesIn(frame, field, detectFaces);
}

/** The holder's picture, at either end of a document that lies in the guide. */
export function findPortrait(frame: Frame, guide: Box, detectFaces: Detector): Box | undefined {
  const side = guide.height;
  return [guide.x, guide.x + guide.width - side]
    .flatMap((x) => facesIn(frame, { x, y: guide.y, width: side, height: side }, detectFaces))
    .find((face) => face.width >= side * PORTRAIT_FROM);
}
