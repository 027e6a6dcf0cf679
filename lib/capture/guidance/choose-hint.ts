import type { Print } from './find-print';
import type { Box } from './guide';
import type { Light } from './measure-light';

/** `hold_still` means that the frame is good. */
export type Hint =
  | 'place_document'
  | 'place_face'
  | 'turn_over'
  | 'too_dark'
  | 'glare'
  | 'blurry'
  | 'closer'
  | 'further'
  | 'centre_face'
  | 'one_person'
  | 'hold_still';

const DARK_BELOW = 60;
const GLARE_FROM = 0.02;
/** Below this there is nothing in view that could be called sharp or blurry. */
const CONTRAST_FROM = 25;
const SHARP_FROM = { document: 0.39, face: 0.26 };
/** Fewer than any side of a real document has, and more than grain or cloth yields by chance. */
const LETTERS_FROM = 35;
/** The print's extent, as a share of the guide's. */
const PRINT_FILLS_FROM = 0.55;
/** A document is wider than its print, so print outside the guide means corners outside the picture. */
const PRINT_OVERHANG = 0.005;
/** The face's width, as a share of the oval's. */
const FACE_WIDTH = { min: 0.5, max: 1.1 };
const OFF_CENTRE = 0.24;
/** A face under this share of the largest one's width is a bystander, which is ordinary. */
const COMPANION_FROM = 0.65;

export interface DocumentSight {
  guide: Box;
  light: Light;
  print: Print | null;
  /** Only asked of a frame that is otherwise in place, because it is slow to find out. */
  mayBeFront(print: Print): boolean;
}

export interface FaceSight {
  guide: Box;
  light: Light;
  /** Largest first. Empty too while the detector is missing. */
  faces: Box[];
}

function overhangs(box: Box, guide: Box): boolean {
  const across = Math.max(guide.x - box.x, box.x + box.width - guide.x - guide.width);
  const down = Math.max(guide.y - box.y, box.y + box.height - guide.y - guide.height);
  return Math.max(across, down) > guide.width * PRINT_OVERHANG;
}

/** The first thing to put right, in the order that a person can do so. */
export function documentHint({ guide, light, print, mayBeFront }: DocumentSight): Hint {
  const isBlurry = light.contrast >= CONTRAST_FROM && light.sharpness < SHARP_FROM.document;
  if (light.highlights < DARK_BELOW) return 'too_dark';
  if (!print || print.letters < LETTERS_FROM) return isBlurry ? 'blurry' : 'place_document';

  const fills = Math.max(print.box.width / guide.width, print.box.height / guide.height);
  if (fills < PRINT_FILLS_FROM) return 'closer';
  if (overhangs(print.box, guide)) return fills > 1 ? 'further' : 'place_document';
  if (mayBeFront(print)) return 'turn_over';
  if (light.glare >= GLARE_FROM) return 'glare';
  return isBlurry ? 'blurry' : 'hold_still';
}

export function faceHint({ guide, light, faces: [face, second] }: FaceSight): Hint {
  if (light.highlights < DARK_BELOW) return 'too_dark';
  if (!face) return 'place_face';
  if (second && second.width >= face.width * COMPANION_FROM) return 'one_person';
  if (face.width < guide.width * FACE_WIDTH.min) return 'closer';
  if (face.width > guide.width * FACE_WIDTH.max) return 'further';

  const across = (face.x + face.width / 2 - (guide.x + guide.width / 2)) / guide.width;
  const down = (face.y + face.height / 2 - (guide.y + guide.height / 2)) / guide.height;
  if (Math.hypot(across, down) > OFF_CENTRE) return 'centre_face';
  return light.sharpness < SHARP_FROM.face ? 'blurry' : 'hold_still';
}
