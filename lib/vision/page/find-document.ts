import { everyTurnOf, locatePortrait } from '../face/locate-portrait';
import { fromRaster, type Raster, toRaster } from '../image/raster';
import { scaled } from '../image/region';
import type { TextLayout } from '../text/layout';
import { locateText } from '../text/locate-text';
import { findByPortrait, isOnePage, squaresOf } from './find-by-portrait';
import { findByZone } from './find-by-zone';
import { type Found, type FoundDocument, type Side, textOn, withZone } from './found-document';
import { pageOf } from './page-of-zone';

async function find(image: Raster, seen: TextLayout | null, side: Side): Promise<Found> {
  const text = await withZone(image, seen);
  if (seen && text.zone) return findByZone(image, seen, text.zone, side);
  const portrait = await locatePortrait(image, seen?.area ?? null);
  const isPlain = portrait ? seen && isOnePage(seen, portrait) : !seen || side === 'back';
  const views = [
    ...(portrait ? [scaled(portrait, 3)] : everyTurnOf(image)),
    ...squaresOf(image, portrait?.angle),
  ];
  const found = isPlain ? null : await findByPortrait(image, seen, views, portrait);
  if (found?.layout && found.zone)
    return { ...found, layout: await textOn(image, found.layout, pageOf(found.zone)) };
  return found ?? { ...text, portrait: portrait ?? null };
}

/** The text, code and portrait of a document, without whatever it lies on. */
export async function findDocument(photo: Raster, side: Side): Promise<FoundDocument> {
  const seen = await locateText(photo);
  const isMirrored = seen?.isMirrored === true;
  const image = isMirrored ? await toRaster(fromRaster(photo).flop()) : photo;
  return { image, isMirrored, ...(await find(image, isMirrored ? await locateText(image) : seen, side)) };
}
