import sharp from 'sharp';

/** Three times the size that the page shows it at, for dense screens. */
const BOX = { width: 360, height: 96, fit: 'inside' } as const;
/** Decoded in the server's own process, so held well under a photo's limit. */
export const LOGO_MEGAPIXELS = 40;

/** Redraws any image as a small data URL, so that an SVG's scripts and links never reach the page. */
export async function readLogo(file: string | Uint8Array): Promise<string> {
  const webp = await sharp(file, { limitInputPixels: LOGO_MEGAPIXELS * 1e6 })
    .autoOrient()
    .resize(BOX)
    .webp({ quality: 85 })
    .toBuffer();
  return `data:image/webp;base64,${webp.toString('base64')}`;
}
