import sharp from 'sharp';
import { LOGO_MEGAPIXELS } from './vision';

/** Three times the size that the page shows it at, for dense screens. */
const BOX = { width: 360, height: 96, fit: 'inside' } as const;

/** Redraws any image as a small data URL, so that an SVG's scripts and links never reach the page. */
export async function redrawLogo(file: Uint8Array): Promise<string> {
  const webp = await sharp(file, { limitInputPixels: LOGO_MEGAPIXELS * 1e6 })
    .autoOrient()
    .resize(BOX)
    .webp({ quality: 85 })
    .toBuffer();
  return `data:image/webp;base64,${webp.toString('base64')}`;
}
