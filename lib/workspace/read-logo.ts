import sharp from 'sharp';
import { StartupError } from '@/lib/platform/startup-error';

/** Three times the size that the page shows it at, for dense screens. */
const BOX = { width: 360, height: 96, fit: 'inside' } as const;

/** Redraws any image file as a small data URL, so that an SVG's scripts and links never reach the page. */
export async function readLogo(file: string): Promise<string> {
  try {
    const webp = await sharp(file).autoOrient().resize(BOX).webp({ quality: 85 }).toBuffer();
    return `data:image/webp;base64,${webp.toString('base64')}`;
  } catch (error) {
    throw new StartupError(`BRAND_LOGO must be a PNG, JPEG, WebP or SVG file: ${(error as Error).message}.`);
  }
}
