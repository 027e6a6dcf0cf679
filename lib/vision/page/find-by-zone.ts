import { findPortraits, locatePortrait } from '../face/locate-portrait';
import type { Raster } from '../image/raster';
import { areaOf, contains, type Region, scaled } from '../image/region';
import type { Zone } from '../mrz/read-mrz';
import { joinLayouts, type TextLayout } from '../text/layout';
import { locateTextOn } from '../text/locate-text';
import { besideOf, squaresOf } from './find-by-portrait';
import { type Found, type Side, textOn, withZone } from './found-document';
import { pageOf } from './page-of-zone';

/** Text that spans less of a page than this is not all of it. */
const MIN_FILLED = 0.4;
/** The share of a scanner's sheet that a card takes, at most. */
const SMALL_ON_SCAN = 0.1;
const WIDER = 1.4;

/** Only what is sent as a front, and has room for a portrait too small to have been seen, is searched all over. */
async function findOtherSide(image: Raster, { area }: TextLayout, side: Side): Promise<Region | undefined> {
  const near = await locatePortrait(image, area);
  if (near || side === 'back' || areaOf(area) > areaOf(image) * SMALL_ON_SCAN) return near;
  return (await findPortraits(image, squaresOf(image, area.angle)).next()).value;
}

/** An MRZ says where its page is. */
export async function findByZone(image: Raster, layout: TextLayout, zone: Zone, side: Side): Promise<Found> {
  // A card's portrait is on its other side, which a scan may show as well.
  const isCard = zone.format === 'TD1';
  const other = isCard ? await findOtherSide(image, layout, side) : undefined;
  if (other ? contains(layout.area, other) : isCard && side === 'front')
    return { layout, zone, portrait: other ?? null };
  if (other) {
    const front = await locateTextOn(image, besideOf({ ...other, angle: layout.area.angle }, 1));
    return { layout: joinLayouts(layout, front), zone, portrait: other };
  }

  const page = pageOf(zone);
  const isWhole = isCard || areaOf(layout.area) >= areaOf(page) * MIN_FILLED;
  // Where most of the page was missed, so may the end of the zone have been.
  const wider = isWhole ? null : await withZone(image, await locateTextOn(image, scaled(page, WIDER)));
  const text = wider?.layout && wider.zone ? { layout: wider.layout, zone: wider.zone } : { layout, zone };
  const own = await textOn(image, text.layout, pageOf(text.zone));
  const portrait = isCard ? undefined : await locatePortrait(image, own.area);
  return { layout: own, zone: text.zone, portrait: portrait ?? null };
}
