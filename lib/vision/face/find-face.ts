import type { Face } from '../evidence';
import type { Raster } from '../image/raster';
import { locateText } from '../text/locate-text';
import { describePortrait } from './describe-portrait';
import { findSubject, SURELY_A_FACE } from './find-subject';
import { locatePortrait } from './locate-portrait';

/** The main face of a photo whose kind is not known: a person's, or the portrait on a document at any turn. */
export async function findFace(image: Raster): Promise<Face | null> {
  const [subject] = await findSubject(image);
  if (subject && subject.score >= SURELY_A_FACE) return describePortrait(image, subject);
  const layout = await locateText(image);
  const box = (await locatePortrait(image, layout?.area ?? null)) ?? subject;
  return box ? describePortrait(image, box) : null;
}
