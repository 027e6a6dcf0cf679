import type { Raster } from '../image/raster';
import { contains, QUARTER_TURN, type Region, scaled, wholeOf } from '../image/region';
import { detectFaces, detectFacesHard, type FaceBox } from './detect-faces';

/** A portrait may stand beside the text rather than among it. */
const AROUND_TEXT = { across: 1.5, down: 1.2 };
const MAX_CANDIDATES = 6;
const CLOSE_UP = 2.5;
/** Close up, every specimen's portrait scores over 0.999, and clutter less. */
const MIN_CONFIRMED_SCORE = 0.997;

/** A ghost portrait is under this share of the text's width, and the real one over it. */
const MIN_SHARE = 0.125;

type Detect = (image: Raster, area: Region) => Promise<FaceBox[]>;

/** A close look gives a better box, and drops the coats of arms and blots that pass for faces from afar. */
async function confirm(image: Raster, candidate: FaceBox, detect: Detect): Promise<FaceBox | undefined> {
  const faces = await detect(image, scaled(candidate, CLOSE_UP));
  return faces.find((face) => face.score >= MIN_CONFIRMED_SCORE && contains(candidate, face));
}

/** The faces that stand upright in any of some areas, largest first. */
export async function* findPortraits(
  image: Raster,
  areas: Region[],
  detect: Detect = detectFacesHard,
): AsyncGenerator<FaceBox, undefined> {
  const candidates: FaceBox[] = [];
  // Every view is tried, since one that misses the portrait may still find its ghost.
  for (const area of areas) candidates.push(...(await detect(image, area)));
  const weight = ({ width, score }: FaceBox) => width * score ** 4;
  const found: FaceBox[] = [];
  for (const candidate of candidates.sort((a, b) => weight(b) - weight(a)).slice(0, MAX_CANDIDATES)) {
    const face = found.some((other) => contains(other, candidate))
      ? null
      : await confirm(image, candidate, detect);
    if (!face) continue;
    found.push(face);
    yield face;
  }
}

const first = async (faces: ReturnType<typeof findPortraits>): Promise<FaceBox | undefined> =>
  (await faces.next()).value;

export const everyTurnOf = (image: Raster): Region[] =>
  [0, 1, 2, 3].map((turns) => wholeOf(image, turns * QUARTER_TURN));

/** The holder's face on a document. `textArea` says where the document is and which way up. */
export async function locatePortrait(image: Raster, textArea: Region | null): Promise<FaceBox | undefined> {
  if (!textArea) return first(findPortraits(image, everyTurnOf(image)));
  const near = scaled(textArea, AROUND_TEXT.across, AROUND_TEXT.down);
  const plain = await first(findPortraits(image, [near], detectFaces));
  if (plain && plain.width >= textArea.width * MIN_SHARE) return plain;
  return first(findPortraits(image, [near, wholeOf(image, textArea.angle)]));
}
