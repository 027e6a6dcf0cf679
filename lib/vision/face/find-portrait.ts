import type { Face } from '../evidence';
import { stretchContrast } from '../image/grey';
import { fromRaster, type Raster, toRaster } from '../image/raster';
import { QUARTER_TURN, type Region, scaled, wholeOf } from '../image/region';
import { alignFace } from './align-face';
import { describeFace } from './describe-face';
import { detectFaces, type FaceBox } from './detect-faces';

/** A portrait may stand beside the text rather than among it. */
const AROUND_TEXT = { across: 1.5, down: 1.2 };

const withoutSecurityLines = async (view: Raster) =>
  stretchContrast(await toRaster(fromRaster(view).blur(1)));

async function locate(image: Raster, textArea: Region | null): Promise<FaceBox | undefined> {
  const areas = textArea
    ? [scaled(textArea, AROUND_TEXT.across, AROUND_TEXT.down), wholeOf(image, textArea.angle)]
    : [0, 1, 2, 3].map((turns) => wholeOf(image, turns * QUARTER_TURN));
  const faces: FaceBox[] = [];
  // Every view is tried, since one that misses the portrait may still find its ghost.
  for (const area of areas) {
    faces.push(
      ...(await detectFaces(image, area)),
      ...(await detectFaces(image, area, withoutSecurityLines)),
    );
  }
  const weight = ({ width, score }: FaceBox) => width * score ** 4;
  return faces.sort((a, b) => weight(b) - weight(a))[0];
}

/** The holder's face on a document. `textArea` says where the document is and which way up. */
export async function findPortrait(image: Raster, textArea: Region | null): Promise<Face | null> {
  const box = await locate(image, textArea);
  return box ? describeFace(image, await alignFace(image, box)) : null;
}
