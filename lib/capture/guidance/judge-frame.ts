import type { Candidate } from './auto-shutter';
import { documentHint, faceHint, type Hint } from './choose-hint';
import type { DetectFaces, SeenFace } from './face-detector';
import { findPrint } from './find-print';
import { type Grey, meansOf, thumbnail, toGrey } from './grey';
import { type Box, guideBox, type Size, type Subject, scaleBox } from './guide';
import { measureLight } from './measure-light';
import { isSameSide, signatureOf } from './same-side';

/** The guide's width in the reduced picture that is measured. */
const GUIDE_PIXELS = { document: 550, face: 200 };
/** How far around the guide to look, to notice a document that overhangs it. */
const MARGIN = 1.16;
const DETECTOR_SIDE = 128;
/** The square searched for faces, against the frame's short side. In a wider one a far face is too few pixels. */
const FACE_FIELD = 1.25;
/** A face this wide, as a share of the card's height, is the portrait and not a ghost image. */
const PORTRAIT_FROM = 0.2;

/** A camera frame from which any part can be read at any size. */
export interface Frame extends Size {
  read(part: Box, size: Size): ImageData;
}

export interface Judgement extends Omit<Candidate, 'time'> {
  hint: Hint;
}

export interface Knowledge {
  detectFaces: DetectFaces | null;
  /** Of the front, if this browser saw it. */
  frontSignature: number[] | null;
}

function facesIn(frame: Frame, square: Box, { detectFaces }: Knowledge): SeenFace[] {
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

export function facesInView(frame: Frame, knowledge: Knowledge): SeenFace[] {
  const side = Math.min(frame.width, frame.height) * FACE_FIELD;
  const field = { x: (frame.width - side) / 2, y: (frame.height - side) / 2, width: side, height: side };
  return facesIn(frame, field, knowledge);
}

function showsPortrait(frame: Frame, guide: Box, knowledge: Knowledge): boolean {
  const side = guide.height;
  return [guide.x, guide.x + guide.width - side].some((x) =>
    facesIn(frame, { x, y: guide.y, width: side, height: side }, knowledge).some(
      (face) => face.width >= side * PORTRAIT_FROM,
    ),
  );
}

/** The guide and its margin in grey, with the guide's place in that picture. */
function reduce(frame: Frame, subject: Subject): { grey: Grey; inner: Box } {
  const guide = guideBox(subject, frame);
  const part = scaleBox(guide, MARGIN, frame);
  const scale = GUIDE_PIXELS[subject === 'face' ? 'face' : 'document'] / guide.width;
  const grey = toGrey(
    frame.read(part, { width: Math.round(part.width * scale), height: Math.round(part.height * scale) }),
  );
  const inner = {
    x: (guide.x - part.x) * scale,
    y: (guide.y - part.y) * scale,
    width: guide.width * scale,
    height: guide.height * scale,
  };
  return { grey, inner };
}

export function frontSignatureOf(frame: Frame): number[] | null {
  const { grey, inner } = reduce(frame, 'card_front');
  const meanOf = meansOf(grey);
  const print = findPrint(grey, meanOf, inner);
  return print && signatureOf(meanOf, print.box);
}

export function judgeFrame(frame: Frame, subject: Subject, knowledge: Knowledge): Judgement {
  const guide = guideBox(subject, frame);
  const { grey, inner } = reduce(frame, subject);
  const meanOf = meansOf(grey);
  const light = measureLight(grey, scaleBox(inner, 0.8, grey));
  const { detectFaces, frontSignature } = knowledge;

  let hint: Hint;
  if (subject === 'face') {
    hint = faceHint({ guide, light, faces: facesInView(frame, knowledge) });
  } else {
    hint = documentHint({
      guide: inner,
      light,
      print: findPrint(grey, meanOf, inner),
      mayBeFront: ({ box }) =>
        subject === 'card_back' &&
        // With no way to tell the sides apart, the shutter is left to the person.
        (!(detectFaces || frontSignature) ||
          showsPortrait(frame, guide, knowledge) ||
          (frontSignature !== null && isSameSide(frontSignature, meanOf, box))),
    });
  }
  return {
    hint,
    isGood: hint === 'hold_still',
    sharpness: light.sharpness,
    thumbnail: thumbnail(meanOf, inner, 16, 12),
  };
}
