import type { Raster } from '../image/raster';
import { contains, corners, enclose, type Region } from '../image/region';
import { findZone, type Zone } from '../mrz/read-mrz';
import { keepWithin, type TextLayout } from '../text/layout';
import { locateTextOn } from '../text/locate-text';

export interface FoundDocument {
  /** Turned back, if the photo was mirrored. */
  image: Raster;
  isMirrored: boolean;
  layout: TextLayout | null;
  zone: Zone | null;
  portrait: Region | null;
}

export type Side = 'front' | 'back';
type Text = Pick<FoundDocument, 'layout' | 'zone'>;
export type Found = Text & Pick<FoundDocument, 'portrait'>;

/** With more than this share of the text off the page, the document lies on other print. */
const MAX_STRAY_SHARE = 0.15;

export function strays({ lines }: TextLayout, page: Region): boolean {
  const lengthOf = (some: Region[]) => some.reduce((sum, { width }) => sum + width, 0);
  return lengthOf(lines.filter((line) => !contains(page, line))) > lengthOf(lines) * MAX_STRAY_SHARE;
}

export const contentOf = ({ area }: TextLayout, portrait: Region | null): Region =>
  enclose([area, portrait ?? area].flatMap(corners), area.angle);

export async function withZone(image: Raster, layout: TextLayout | null): Promise<Text> {
  return { layout, zone: layout && (await findZone(image, layout)) };
}

/** Other print makes the page small in the detector's view, so that it takes another look. */
export async function textOn(image: Raster, layout: TextLayout, page: Region): Promise<TextLayout> {
  return strays(layout, page) ? ((await locateTextOn(image, page)) ?? layout) : keepWithin(layout, page);
}
