import type { Region } from './image/region';
import type { MrzFormat } from './mrz/layouts';

/** What one photo shows: measurements only, as plain JSON. What they mean is for lib/checks to say. */
export type Evidence = SelfieEvidence | DocumentEvidence | HeadTurnEvidence | PaperEvidence;

/** Vectors can be compared only when the same model made them. */
export interface FaceTemplate {
  model: string;
  /** Of length 1. */
  vector: number[];
}

export interface Face {
  template: FaceTemplate;
  /** A tiny grey picture of the face, in base64, for telling a copy of a photo from another photo. */
  thumbnail: string;
  /** Degrees; positive when the nose points to the right of the image. */
  yaw: number;
  /** Pixels between the centres of the eyes. */
  eyeDistance: number;
  /** Where a document's portrait is, and which way up. */
  region?: Region;
}

export interface Quality {
  /** Grey levels from 0 to 255: the mean, and what the darkest and the lightest 2% reach. */
  brightness: number;
  shadows: number;
  highlights: number;
  /** Share of the area that is burnt out to white. */
  glare: number;
  /** Share of the edges' strength that a slight blur takes away; near 0 when already blurred. */
  sharpness: number;
}

export interface SelfieFace extends Face {
  /** The face's width as a share of the frame's shorter side. */
  frameShare: number;
  /** The width of the next largest face as a share of this one's; 0 when there is none. */
  nextFaceSize: number;
  /** The model's probability that this is a person, not a print or a screen. */
  liveness: number;
  /** Estimated, in years, erring on the young side. */
  age: number;
}

export interface SelfieEvidence {
  kind: 'selfie';
  face: SelfieFace | null;
  /** Of the face, or of the whole frame when there is none. */
  quality: Quality;
}

export interface HeadTurnEvidence {
  kind: 'head_turn';
  /** In order; null for a frame with no face. `noseOffset` is in eye distances, positive to the image's right. */
  frames: ({ template: FaceTemplate; noseOffset: number } | null)[];
}

export interface PrintedLine {
  text: string;
  /** From 0 to 1. */
  confidence: number;
}

export interface MrzReading {
  format: MrzFormat;
  lines: string[];
  /** `mismatch`: a check digit fails on characters that were read with confidence. */
  integrity: 'verified' | 'doubtful' | 'mismatch';
  /** From 0 to 1. */
  confidence: number;
}

export interface DocumentEvidence {
  kind: 'document';
  mrz: MrzReading | null;
  /** The payload of a PDF417 barcode. */
  barcode: string | null;
  /** The text outside the MRZ, in reading order. */
  print: PrintedLine[];
  /** Pixels along the longer side of the area that holds text; 0 when there is none. */
  textSpan: number;
  /** The largest face, so never the ghost portrait beside it. */
  portrait: Face | null;
  /** Of the area that holds text, or of the whole frame when there is none. */
  quality: Quality;
}

/** Placed in pixels on its page, once that is upright. `y` is the line's middle. */
export interface PaperLine extends PrintedLine {
  /** From 1. */
  page: number;
  left: number;
  right: number;
  y: number;
  height: number;
  /** The text is a PDF's own, and agrees with what is visible. */
  isExact?: boolean;
  /** A PDF's own text here is not what is visible, or is in a script that the recogniser cannot read. */
  isUnconfirmed?: boolean;
}

/** A bill, a statement or a letter. */
export interface PaperEvidence {
  kind: 'paper';
  isPdf: boolean;
  /** Page by page, from the top down. */
  lines: PaperLine[];
  /** Of the first page. */
  quality: Quality;
}
