import { findPortraits } from '../face/locate-portrait';
import type { Raster } from '../image/raster';
import {
  contains,
  overlap,
  pointAt,
  QUARTER_TURN,
  type Region,
  scaled,
  toImage,
  wholeOf,
} from '../image/region';
import type { TextLayout } from '../text/layout';
import { locateText, locateTextOn } from '../text/locate-text';
import { findOutline, regionOf } from './find-outline';
import { contentOf, type Found, strays, withZone } from './found-document';

/** In face widths. The portrait may be at either end of the page. */
const AROUND_PORTRAIT = { width: 14, height: 7, narrowest: 3.3 };
const BESIDE_PORTRAIT = { width: 8, height: 5.5, shift: 2.7 };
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

export function isOnePage(layout: TextLayout, face: Region): boolean {
  const { width, height } = contentOf(layout, face);
  return (
    layout.area.width >= face.width * TEXT_SPAN.least &&
    Math.max(width, height) <= face.width * TEXT_SPAN.most
  );
}

/** A page that has this portrait at its left end, or with a `way` of -1, at its right. */
export function besideOf(face: Region, way: number): Region {
  const { width, height, shift } = BESIDE_PORTRAIT;
  const centre = toImage(face, { x: way * face.width * shift, y: 0 });
  return { ...centre, width: face.width * width, height: face.width * height, angle: face.angle };
}

/** Squares that cover a long photo, in which a small portrait is easier to find. */
export function squaresOf({ width, height }: Raster, angle = 0): Region[] {
  const side = Math.min(width, height);
  return [
    { x: side / 2, y: side / 2 },
    { x: width - side / 2, y: height - side / 2 },
    { x: width / 2, y: height / 2 },
  ].map((centre) => ({ ...centre, width: side, height: side, angle }));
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
export async function findByPortrait(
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
    const text = await withZone(image, page && (await locateTextOn(image, page)));
    const isFilled = text.layout && text.layout.area.width >= face.width * TEXT_SPAN.least;
    if (text.zone || (page && isFilled && !cutsThrough(page, seen, face))) return { ...text, portrait: face };
    fallback ??= face;
  }
  if (!fallback) return null;
  const beside = await findBeside(image, fallback);
  // With neither an outline nor a code, a guess at the page is worth it only where the text is plainly not one page's.
  const isLost =
    !seen || strays(seen, reachOf(fallback)) || seen.area.width < fallback.width * TEXT_SPAN.least;
  return beside.zone || isLost ? beside : { layout: seen, zone: null, portrait: fallback };
}
