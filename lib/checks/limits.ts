// Every threshold on a measurement, with its reason. docs/accuracy.md has the data behind them.

export const SELFIE = {
  /** Real webcam frames start at 0.29. A blur of a twentieth of the eye distance gives about 0.17. */
  minSharpness: 0.2,
  /** Backlit faces that still match and pass liveness reach 75. */
  minHighlights: 50,
  /** Faces with 42% burnt out still match and pass liveness. */
  maxGlare: 0.55,
  /** The embedder sees 35 pixels between the eyes. A real 480×270 frame with 30 still matches well. */
  minEyeDistance: 26,
  /** Any closer, and the liveness model sees too little around the face and refuses real people. */
  maxFrameShare: 0.7,
  /** Bystanders reach 0.57 of the subject's size. */
  maxNextFaceSize: 0.7,
};

export const DOCUMENT = {
  /** The softest specimen whose MRZ can be read has 0.36. */
  minSharpness: 0.35,
  /** As for a selfie. Applies even when the MRZ was read. */
  minPortraitSharpness: 0.2,
  minHighlights: 50,
  /** Ink this pale has been washed out. Specimens reach 118. */
  maxShadows: 170,
  /** A reflection burns out a patch. When more than `whitePaper` is white, that is the paper itself. */
  maxGlare: 0.04,
  whitePaper: 0.5,
  /** Grey levels between shadows and highlights; a bare desk has fewer. */
  minContrast: 60,
  /** Pixels across the text. Below this the MRZ is sometimes read, the small print seldom. */
  minTextSpan: 400,
  /** The smallest specimen portrait has 16. */
  minEyeDistance: 14,
  /** Any side of any document has this much print. */
  minCharacters: 12,
  /** A line of print is trusted from here, with no check digit to confirm it. */
  minPrintConfidence: 0.85,
  /** Two photos that share this much of their text show the same side. */
  sameText: 0.8,
};

export const PAPER = {
  /** A name, an address and a date take this much print. */
  minCharacters: 40,
  /** Under this, the recogniser is guessing at a logo or a smear. */
  minConfidence: 0.7,
  /** Of the lines. Small print may be lost on a page whose name and date are still sure. */
  minLegibleShare: 0.6,
  /** The sender's day may be ahead of UTC. */
  maxDaysAhead: 1,
};

export const SIMILARITY = {
  /** Below this, two faces are different people. Up to `match` a person decides. */
  mismatch: 0.2,
  /** About one pair of strangers in 10,000 reaches this. */
  match: 0.42,
};

/** Reached by all of 34 copies of a portrait, and by 28 of 546 other frames from the very same sitting. */
export const SAME_PICTURE = 0.93;

export const LIVENESS = {
  /** Prints reach about 0.2, and under 2% of live frames score less than this. */
  live: 0.5,
  /** Nine prints in ten score under this, and the lowest live frame 3,000 times more. */
  unmistakable: 1e-4,
};

/** A turned head matches its own selfie less well: 0.63 at the lowest, at 57°. About one stranger in 1,000 gets here. */
export const TURNED_FACE_MATCH = 0.34;
