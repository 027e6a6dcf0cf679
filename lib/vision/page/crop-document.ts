import sharp from 'sharp';
import type { Page } from '../evidence';
import { fromRaster, toRaster } from '../image/raster';
import { corners, overlap, scaled, wholeOf } from '../image/region';
import { findOutline, type Outline } from './find-outline';
import { flatten } from './flatten';

/** In sizes of the page's content: what surely lies inside its edges, how far they may be, and the margin where none shows. */
const AROUND_CONTENT = { inner: 0.9, reach: 2, margin: 1.2 };
const JPEG_QUALITY = 90;

/** The document in a photo, upright, unmirrored and seen from straight ahead. */
export async function cropDocument(jpeg: Uint8Array, { content, isMirrored }: Page): Promise<Uint8Array> {
  const image = await toRaster(sharp(jpeg).flop(isMirrored));
  const around = (size: number) => overlap(scaled(content, size), wholeOf(image));
  const outline =
    findOutline(image, scaled(content, AROUND_CONTENT.inner), around(AROUND_CONTENT.reach)) ??
    (corners(around(AROUND_CONTENT.margin)) as Outline);
  return fromRaster(flatten(image, outline)).jpeg({ quality: JPEG_QUALITY }).toBuffer();
}
