import type { Face } from '../evidence';
import type { Raster } from '../image/raster';
import { contains, QUARTER_TURN, type Region, scaled, wholeOf } from '../image/region';
import { describePortrait } from './describe-portrait';
import { detectFacesHard, type FaceBox } from './detect-faces';

/** A portrait may stand beside the text rather than among it. */
const AROUND_TEXT = { across: 1.5, down: 1.2 };
const MAX_CANDIDATES = 6;
const CLOSE_UP = 2.5;
/** Close up, every specimen's portrait scores over 0.999, and clutter at most 0.987. */
const MIN_CONFIRMED_SCORE = 0.99;

/** A close look gives a better box, and drops the coats of arms and blots that pass for faces from afar. */
async function confirm(image: Raster, candidate: FaceBox): Promise<FaceBox | undefined> {
  const faces = await detectFacesHard(image, scaled(candidate, CLOSE_UP));
  return faces.find((face) => face.score >= MIN_CONFIRMED_SCORE && contains(candidate, face));
}

async function locate(image: Raster, textArea: Region | null): Promise<FaceBox | undefined> {
  const areas = textArea
    ? [scaled(textArea, AROUND_TEXT.across, AROUND_TEXT.down), wholeOf(image, textArea.angle)]
    : [0, 1, 2, 3].map((turns) => wholeOf(image, turns * QUARTER_TURN));
  const candidates: FaceBox[] = [];
  // Every view is tried, since one that misses the portrait may still find its ghost.
  for (const area of areas) candidates.push(...(await detectFacesHard(image, area)));
  const weight = ({ width, score }: FaceBox) => width * score ** 4;
  for (const candidate of candidates.sort((a, b) => weight(b) - weight(a)).slice(0, MAX_CANDIDATES)) {
    const face = await confirm(image, candidate);
    if (face) return face;
  }
  return undefined;
}

/** The holder's face on a document. `textArea` says where the document is and which way up. */
export async function findPortrait(image: Raster, textArea: Region | null): Promise<Face | null> {
  const box = await locate(image, textArea);
  if (!box) return null;
  const { x, y, width, height, angle } = box;
  return { ...(await describePortrait(image, box)), region: { x, y, width, height, angle } };
}
