import type { Print } from './find-print';
import { type Box, contains, type Size, type Subject } from './guide';
import type { Light } from './measure-light';

/** `hold_still` means that the frame is good. */
export type Hint =
  | 'place_document'
  | 'place_face'
  | 'turn_over'
  | 'too_dark'
  | 'too_bright'
  | 'glare'
  | 'blurry'
  | 'closer'
  | 'further'
  | 'centre_face'
  | 'one_person'
  | 'hold_still';

/** A face is measured by itself, since a window behind it says nothing of its light. */
const DARK_BELOW = { document: 60, face: 45 };
/** A little under what the server refuses. */
const FACE_BURNT_FROM = 0.48;
const GLARE_FROM = 0.02;
/** Below this there is nothing in view that could be called sharp or blurry. */
const CONTRAST_FROM = 25;
const SHARP_FROM = { document: 0.38, face: 0.26 };
/** Fewer than any side of a real document has, and more than grain or cloth yields by chance. */
const LETTERS_FROM = 30;
/** The print's longer side, as a share of the guide's. On a card's front the portrait takes a third. */
const PRINT_FILLS_FROM = { passport: 0.48, card_front: 0.4, card_back: 0.55 };
/** From the middle of a front's print to its last line, in heights of the guide. A back may have a strip only. */
const HALF_A_FRONT = 0.36;
/** The face's width as a share of the oval's. */
const FACE_WIDTH_FROM = 0.5;
/** As a share of the picture's shorter side. The server, whose box is tighter, refuses from about 0.82. */
const FACE_WIDTH_UP_TO = 0.78;
/** In widths and heights of the oval: the middle of the face is well inside it. */
const OFF_CENTRE = 0.36;
/** A face under this share of the largest one's width is a bystander, which is ordinary. */
const COMPANION_FROM = 0.65;

export interface DocumentSight {
  subject: Exclude<Subject, 'face'>;
  guide: Box;
  /** Print that leaves this has corners, or more print, outside the picture. */
  safe: Box;
  light: Light;
  print: Print | null;
  /** In a wide picture: some print, in the guide or not, reaches the picture's top or bottom. */
  isCutOff: boolean;
  glare: number;
  /** Only asked of a frame with a document in it, because it is slow to find out. */
  mayBeFront(print: Print): boolean;
}

export interface FaceSight {
  guide: Box;
  frame: Size;
  light: Light;
  /** Largest first. Empty too while the detector is missing. */
  faces: Box[];
}

export const isDocument = (print: Print | null): print is Print =>
  print !== null && print.letters >= LETTERS_FROM;

export function fillsGuide({ box }: Print, guide: Box, subject: DocumentSight['subject']): boolean {
  return Math.max(box.width, box.height) >= guide.width * PRINT_FILLS_FROM[subject];
}

/** Lines that are out of the picture cannot be seen, but the middle of the rest is then too near its edge. */
function runsOff(print: Box, guide: Box, safe: Box): boolean {
  const middle = print.y + print.height / 2;
  return Math.min(middle - safe.y, safe.y + safe.height - middle) < guide.height * HALF_A_FRONT;
}

/** The first thing to put right, in the order that a person can do so. */
export function documentHint({
  subject,
  guide,
  safe,
  light,
  print,
  isCutOff,
  glare,
  mayBeFront,
}: DocumentSight): Hint {
  const isBlurry = light.contrast >= CONTRAST_FROM && light.sharpness < SHARP_FROM.document;
  if (light.highlights < DARK_BELOW.document) return 'too_dark';
  if (!isDocument(print)) return isBlurry ? 'blurry' : 'place_document';
  if (mayBeFront(print)) return 'turn_over';
  if (isCutOff) return 'further';
  if (subject !== 'card_back' && runsOff(print.box, guide, safe)) return 'place_document';
  if (!fillsGuide(print, guide, subject)) return 'closer';
  if (!contains(safe, print.box)) return print.box.width > guide.width * 0.95 ? 'further' : 'place_document';
  if (glare >= GLARE_FROM) return 'glare';
  return isBlurry ? 'blurry' : 'hold_still';
}

export function faceHint({ guide, frame, light, faces: [face, second] }: FaceSight): Hint {
  if (light.highlights < DARK_BELOW.face) return 'too_dark';
  if (!face) return 'place_face';
  if (light.burntOut >= FACE_BURNT_FROM) return 'too_bright';
  if (second && second.width >= face.width * COMPANION_FROM) return 'one_person';
  if (face.width < guide.width * FACE_WIDTH_FROM) return 'closer';
  if (face.width > Math.min(frame.width, frame.height) * FACE_WIDTH_UP_TO) return 'further';

  const across = (face.x + face.width / 2 - (guide.x + guide.width / 2)) / guide.width;
  const down = (face.y + face.height / 2 - (guide.y + guide.height / 2)) / guide.height;
  if (Math.hypot(across, down) > OFF_CENTRE) return 'centre_face';
  return light.sharpness < SHARP_FROM.face ? 'blurry' : 'hold_still';
}
