import sharp from 'sharp';
import { passport, selfie } from '@/test/fixtures';

const SENSOR_NOISE = 6;

/** A drawn picture compresses far better than a photo, so it gets a sensor's size and grain. */
function asCameraFrame(picture: Buffer, width: number, height: number): Promise<Buffer> {
  const noise = { type: 'gaussian', mean: 128, sigma: SENSOR_NOISE } as const;
  return sharp(picture)
    .resize(width, height)
    .composite([
      {
        input: { create: { width, height, channels: 3, background: '#808080', noise } },
        blend: 'hard-light',
      },
    ])
    .jpeg({ quality: 95 })
    .toBuffer();
}

/** What the benchmarks' camera sees. */
export async function cameraFrames(): Promise<[passport: Buffer, selfie: Buffer]> {
  return [
    await asCameraFrame(await passport({ person: 'b' }), 2560, 1440),
    await asCameraFrame(await selfie('b'), 1280, 720),
  ];
}
