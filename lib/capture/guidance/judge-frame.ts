import type { Candidate } from './auto-shutter';
import { documentHint, faceHint, fillsGuide, type Hint, isDocument } from './choose-hint';
import type { DetectFaces, SeenFace } from './face-detector';
import { findPrint, type Print } from './find-print';
import { type Grey, type MeanOf, meansOf, thumbnail, toGrey } from './grey';
import { type Box, contains, guideBox, previewCrop, type Size, type Subject, scaleBox } from './guide';
import { measureGlare } from './measure-glare';
import { measureLight } from './measure-light';
import { isSameSide, signatureOf } from './same-side';

/** The guide's width in the reduced picture that is measured. */
const GUIDE_PIXELS = { document: 550, face: 200 };
/** What is looked at, in widths of the guide. An upright phone has room for a document that lies sideways. */
const FIELD = { width: 1.16, height: 1.4 };
/** A document is this much larger than its print, on each side, as a share of the guide's width. */
const PRINT_MARGIN = 0.012;
/** Edges this strong are something in the guide, though its print cannot be made out yet. */
const OCCUPIED_FROM = 80;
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
  isFound: boolean;
  crop: Box;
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

interface Reduced {
  /** The part of the frame that it shows. */
  field: Box;
  grey: Grey;
  meanOf: MeanOf;
  /** Takes a box from the frame's pixels to this picture's. */
  place(box: Box): Box;
}

/** The guide and its surroundings, small and in grey. */
function reduce(frame: Frame, subject: Subject): Reduced {
  const guide = guideBox(subject, frame);
  const width = Math.min(frame.width, guide.width * FIELD.width);
  const height = Math.min(frame.height, guide.width * FIELD.height);
  const field = { x: (frame.width - width) / 2, y: (frame.height - height) / 2, width, height };
  const scale = GUIDE_PIXELS[subject === 'face' ? 'face' : 'document'] / guide.width;
  const grey = toGrey(
    frame.read(field, { width: Math.round(width * scale), height: Math.round(height * scale) }),
  );
  const place = (box: Box): Box => ({
    x: (box.x - field.x) * scale,
    y: (box.y - field.y) * scale,
    width: box.width * scale,
    height: box.height * scale,
  });
  return { field, grey, meanOf: meansOf(grey), place };
}

/** What is in the guide, where that will do: print further out may be a newspaper that the document lies on. */
function printInView(
  { grey, meanOf, field, place }: Reduced,
  guide: Box,
  subject: Exclude<Subject, 'face'>,
): Print | null {
  const printIn = findPrint(grey, meanOf);
  const inGuide = printIn(guide);
  return isDocument(inGuide) && fillsGuide(inGuide, guide, subject) ? inGuide : printIn(place(field));
}

export function frontSignatureOf(frame: Frame): number[] | null {
  const reduced = reduce(frame, 'card_front');
  const print = printInView(reduced, reduced.place(guideBox('card_front', frame)), 'card_front');
  return print && signatureOf(reduced.meanOf, print.box);
}

type Sight = Pick<Judgement, 'hint' | 'isFound' | 'crop' | 'sharpness'>;

function seeFace(frame: Frame, { grey, place }: Reduced, knowledge: Knowledge): Sight {
  const guide = guideBox('face', frame);
  const faces = facesInView(frame, knowledge);
  const [face] = faces;
  const light = measureLight(grey, scaleBox(place(face ?? guide), 0.8, grey));
  const hint = faceHint({ guide, frame, light, faces });
  return {
    hint,
    isFound: face !== undefined,
    crop: previewCrop('face', frame, face),
    sharpness: light.sharpness,
  };
}

function seeDocument(
  frame: Frame,
  reduced: Reduced,
  subject: Exclude<Subject, 'face'>,
  knowledge: Knowledge,
): Sight {
  const { grey, meanOf, field, place } = reduced;
  const { detectFaces, frontSignature } = knowledge;
  const guide = place(guideBox(subject, frame));
  const print = printInView(reduced, guide, subject);
  const light = measureLight(grey, isDocument(print) ? print.box : scaleBox(guide, 0.8, grey));
  const margin = guide.width * PRINT_MARGIN;
  const hint = documentHint({
    subject,
    guide,
    safe: { x: margin, y: margin, width: grey.width - 2 * margin, height: grey.height - 2 * margin },
    light,
    print,
    glare: print ? measureGlare(grey, meanOf, print) : 0,
    mayBeFront: ({ box }) =>
      subject === 'card_back' &&
      // With no way to tell the sides apart, the shutter is left to the person.
      (!(detectFaces || frontSignature) ||
        showsPortrait(frame, guideBox(subject, frame), knowledge) ||
        (frontSignature !== null && isSameSide(frontSignature, meanOf, box))),
  });
  // A card's print starts well inside its edge, so print this near the guide's means a card that is past it.
  const isInGuide = !print || contains(scaleBox(guide, 0.97, grey), print.box);
  return {
    hint,
    isFound: hint !== 'turn_over' && (isDocument(print) || light.contrast >= OCCUPIED_FROM),
    crop: previewCrop(subject, frame, isInGuide ? undefined : field),
    sharpness: light.sharpness,
  };
}

export function judgeFrame(frame: Frame, subject: Subject, knowledge: Knowledge): Judgement {
  const reduced = reduce(frame, subject);
  const sight =
    subject === 'face' ? seeFace(frame, reduced, knowledge) : seeDocument(frame, reduced, subject, knowledge);
  return {
    ...sight,
    isGood: sight.hint === 'hold_still',
    thumbnail: thumbnail(reduced.meanOf, reduced.place(guideBox(subject, frame)), 16, 12),
  };
}
