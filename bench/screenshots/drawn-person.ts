import sharp from 'sharp';
import { packagePath } from '@/lib/platform/package-path';
import { passport } from '@/test/fixtures';

/** A drawn face, and a made-up passport that bears it. */
export async function drawnPerson(): Promise<{ selfie: Buffer; passport: Buffer }> {
  const face = sharp(packagePath('bench/screenshots/drawn-face.svg'));
  const portrait = await face
    .clone()
    .extract({ left: 150, top: 360, width: 420, height: 560 })
    .png()
    .toBuffer();
  return {
    selfie: await face.jpeg({ quality: 92 }).toBuffer(),
    passport: await sharp(await passport({ portrait }))
      .extract({ left: 260, top: 0, width: 1400, height: 1080 })
      .extend({ top: 700, bottom: 700, extendWith: 'copy' })
      .jpeg({ quality: 92 })
      .toBuffer(),
  };
}
