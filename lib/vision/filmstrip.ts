import { createHash } from 'node:crypto';
import sharp from 'sharp';
import type { Raster } from './image/raster';
import { normalise } from './normalise';
import type { Normalised } from './vision';

const SIDE = 512;
const FRAME_BYTES = SIDE * SIDE * 3;

/** A series of frames is stored as one JPEG: the middle square of each, top to bottom. */
export async function joinFrames(files: Uint8Array[]): Promise<Normalised> {
  const strip = Buffer.alloc(files.length * FRAME_BYTES);
  const frameHashes: string[] = [];
  for (const [index, file] of files.entries()) {
    const frame = await normalise(file);
    if ('refusal' in frame)
      return { refusal: { ...frame.refusal, message: `Frame ${index + 1}: ${frame.refusal.message}` } };
    const square = await sharp(frame.jpeg).resize(SIDE, SIDE).raw().toBuffer();
    strip.set(square, index * FRAME_BYTES);
    frameHashes.push(createHash('sha256').update(square).digest('hex'));
  }
  const size = { width: SIDE, height: SIDE * files.length };
  return {
    ...size,
    jpeg: await sharp(strip, { raw: { ...size, channels: 3 } })
      .jpeg({ quality: 90 })
      .toBuffer(),
    frameHashes,
  };
}

export function splitFrames({ data, width, height }: Raster): Raster[] {
  const bytes = width * width * 3;
  return Array.from({ length: Math.floor(height / width) }, (_, index) => ({
    data: data.subarray(index * bytes, (index + 1) * bytes),
    width,
    height: width,
  }));
}
