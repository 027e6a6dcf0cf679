import { everyTurnOf, findPortraits, locatePortrait } from '../face/locate-portrait';
import { fromRaster, type Raster, toRaster } from '../image/raster';
import {
  areaOf,
  contains,
  corners,
  enclose,
  overlap,
  pointAt,
  QUARTER_TURN,
  type Region,
  scaled,
  toImage,
  wholeOf,
} from '../image/region';
import { findZone, type Zone } from '../mrz/read-mrz';
import { joinLayouts, keepWithin, locateText, locateTextOn, type TextLayout } from '../text/locate-text';
import { findOutline, regionOf } from './find-outline';
import { pageOf } from './page-of-zone';

export interface FoundDocument {
  /** Turned back, if the photo was mirrored. */
  image: Raster;
  isMirrored: boolean;
  layout: TextLayout | null;
  zone: Zone | null;
  portrait: Region | null;
}

type Side = 'front' | 'back';
type Text = Pick<FoundDocument, 'layout' | 'zone'>;
type Found = Text & Pick<FoundDocument, 'portrait'>;

/** In face widths. The portrait may be at either end of the page. */
const AROUND_PORTRAIT = { width: 14, height: 7, narrowest: 3.3 };
const BESIDE_PORTRAIT = { width: 8, height: 5.5, shift: 2.7 };
/** With more than this share of the text off the page, the document lies on other print. */
const MAX_STRAY_SHARE = 0.15;
/** Text that spans less of a page than this is not all of it. */
const MIN_FILLED = 0.4;
const WIDER = 1.4;
/** In face widths, what the text of one document spans. */
const TEXT_SPAN = { least: 2, most: 8.5 };
/** Leaves room for print that runs up to a card's edge. */
const AROUND_OUTLINE = 1.04;

function reachOf(face: Region, angle = face.angle): Region {
  return {
    ...face,
    width: face.width * AROUND_PORTRAIT.width,
    height: face.width * AROUND_PORTRAIT.height,
    angle,
  };
}

function strays({ lines }: TextLayout, page: Region): boolean {
  const lengthOf = (some: Region[]) => some.reduce((sum, { width }) => sum + width, 0);
  return lengthOf(lines.filter((line) => !contains(page, line))) > lengthOf(lines) * MAX_STRAY_SHARE;
}

function isOnePage(layout: TextLayout, face: Region): boolean {
  const { width, height } = contentOf(layout, face);
  return (
    layout.area.width >= face.width * TEXT_SPAN.least &&
    Math.max(width, height) <= face.width * TEXT_SPAN.most
  );
}

export const contentOf = ({ area }: TextLayout, portrait: Region | null): Region =>
  enclose([area, portrait ?? area].flatMap(corners), area.angle);

async function withZone(image: Raster, layout: TextLayout | null): Promise<Text> {
  return { layout, zone: layout && (await findZone(image, layout)) };
}

/** Other print makes the page small in the detector's view, so that it takes another look. */
async function textOn(image: Raster, layout: TextLayout, page: Region): Promise<TextLayout> {
  return strays(layout, page) ? ((await locateTextOn(image, page)) ?? layout) : keepWithin(layout, page);
}

/** Only what is sent as a front is searched all over. */
async function findOtherSide(image: Raster, { area }: TextLayout, side: Side): Promise<Region | undefined> {
  const near = await locatePortrait(image, area);
  if (near || side === 'back') return near;
  return (await findPortraits(image, squaresOf(image, area.angle)).next()).value;
}

/** A page that has this portrait at its left end, or with a `way` of -1, at its right. */
function besideOf(face: Region, way: number): Region {
  const { width, height, shift } = BESIDE_PORTRAIT;
  const centre = toImage(face, { x: way * face.width * shift, y: 0 });
  return { ...centre, width: face.width * width, height: face.width * height, angle: face.angle };
}

/** An MRZ says where its page is. */
async function findByZone(image: Raster, layout: TextLayout, zone: Zone, side: Side): Promise<Found> {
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

/** Most documents have the portrait on the left. */
async function findBeside(image: Raster, face: Region): Promise<Found> {
  const rough = await locateText(image, overlap(reachOf(face), wholeOf(image)));
  const beside = (way: number) => besideOf({ ...face, angle: rough?.area.angle ?? face.angle }, way);
  const page = contains(wholeOf(image), beside(1)) ? beside(1) : beside(-1);
  return { ...(await withZone(image, (await locateTextOn(image, page)) ?? rough)), portrait: face };
}

/** An outline through the middle of lines that are all near the face is a panel on the document. */
function cutsThrough(page: Region, seen: TextLayout | null, face: Region): boolean {
  if (!seen || strays(seen, reachOf(face))) return false;
  return seen.lines.some(
    (line) => contains(page, pointAt(line, 0.2, 0.5)) !== contains(page, pointAt(line, 0.8, 0.5)),
  );
}

/** Of the faces in a photo, the one with a document's outline around it. Otherwise the text near `likeliest`. */
async function findByOutline(
  image: Raster,
  seen: TextLayout | null,
  views: Region[],
  likeliest: Region | undefined,
): Promise<Found | null> {
  let fallback = likeliest;
  for await (const face of findPortraits(image, views)) {
    // Square to the photo, since the text that gave the face its angle may not be the document's.
    const square = reachOf(face, Math.round(face.angle / QUARTER_TURN) * QUARTER_TURN);
    const outline = findOutline(
      image,
      face,
      overlap(square, wholeOf(image)),
      face.width * AROUND_PORTRAIT.narrowest,
    );
    const page = outline && scaled(regionOf(outline), AROUND_OUTLINE);
    const layout = page && !cutsThrough(page, seen, face) ? await locateTextOn(image, page) : null;
    if (layout && layout.area.width >= face.width * TEXT_SPAN.least)
      return { ...(await withZone(image, layout)), portrait: face };
    fallback ??= face;
  }
  if (!fallback) return null;
  const beside = await findBeside(image, fallback);
  // With neither an outline nor a code, a guess at the page is worth it only where the text is plainly not one page's.
  const isLost =
    !seen || strays(seen, reachOf(fallback)) || seen.area.width < fallback.width * TEXT_SPAN.least;
  return beside.zone || isLost ? beside : { layout: seen, zone: null, portrait: fallback };
}

async function find(image: Raster, seen: TextLayout | null, side: Side): Promise<Found> {
  const text = await withZone(image, seen);
  if (seen && text.zone) return findByZone(image, seen, text.zone, side);
  const portrait = await locatePortrait(image, seen?.area ?? null);
  const isPlain = portrait ? seen && isOnePage(seen, portrait) : !seen || side === 'back';
  const views = [
    ...(portrait ? [scaled(portrait, 3)] : everyTurnOf(image)),
    ...squaresOf(image, portrait?.angle),
  ];
  const found = isPlain ? null : await findByOutline(image, seen, views, portrait);
  if (found?.layout && found.zone)
    return { ...found, layout: await textOn(image, found.layout, pageOf(found.zone)) };
  return found ?? { ...text, portrait: portrait ?? null };
}

/** Squares that cover a long photo, in which a small portrait is easier to find. */
function squaresOf({ width, height }: Raster, angle = 0): Region[] {
  const side = Math.min(width, height);
  return [
    { x: side / 2, y: side / 2 },
    { x: width - side / 2, y: height - side / 2 },
    { x: width / 2, y: height / 2 },
  ].map((centre) => ({ ...centre, width: side, height: side, angle }));
}

/** The text, code and portrait of a document, without whatever it lies on. */
export async function findDocument(photo: Raster, side: Side): Promise<FoundDocument> {
  const seen = await locateText(photo);
  const isMirrored = seen?.isMirrored === true;
  const image = isMirrored ? await toRaster(fromRaster(photo).flop()) : photo;
  return { image, isMirrored, ...(await find(image, isMirrored ? await locateText(image) : seen, side)) };
}
