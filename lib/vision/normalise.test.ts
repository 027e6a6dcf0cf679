import sharp from 'sharp';
import { describe, expect, it, vi } from 'vitest';
import { flatHeic } from '@/bench/decoding/flat-heic';
import { flatPng } from '@/bench/decoding/flat-png';
import { normalise } from './normalise';

vi.hoisted(() => vi.stubEnv('DECODE_MEMORY_MB', '400'));

const blank = (width = 300, height = 200) =>
  sharp({ create: { width, height, channels: 4, background: '#0000' } });
const noise = () =>
  sharp({
    create: {
      width: 300,
      height: 200,
      channels: 3,
      background: 'grey',
      noise: { type: 'gaussian', mean: 128, sigma: 40 },
    },
  });
const firstHalf = (file: Buffer) => file.subarray(0, file.length / 2);

async function normalised(file: Buffer) {
  const result = await normalise(file);
  if ('refusal' in result) throw new Error(result.refusal.message);
  return sharp(result.jpeg);
}

/** A small progressive JPEG whose header claims 200 megapixels. */
async function hugeProgressiveJpeg(): Promise<Buffer> {
  const jpeg = await blank().jpeg({ progressive: true }).toBuffer();
  const frameHeader = jpeg.indexOf(Buffer.of(0xff, 0xc2));
  jpeg.writeUInt16BE(12_500, frameHeader + 5);
  jpeg.writeUInt16BE(16_000, frameHeader + 7);
  return jpeg;
}

describe('normalise', () => {
  it.each(['png', 'webp', 'avif'] as const)('turns a transparent %s into a white JPEG', async (format) => {
    const image = await normalised(await blank().toFormat(format).toBuffer());
    expect(await image.metadata()).toMatchObject({ format: 'jpeg', width: 300, height: 200 });
    expect((await image.stats()).channels[0]?.min).toBeGreaterThan(250);
  });

  it('turns a photo upright and drops its metadata', async () => {
    const image = await normalised(await blank().withMetadata({ orientation: 6 }).jpeg().toBuffer());
    const { width, height, exif, icc } = await image.metadata();
    expect([width, height, exif, icc]).toEqual([200, 300, undefined, undefined]);
  });

  it('bounds the size', async () => {
    const image = await normalised(await blank(5120, 400).jpeg().toBuffer());
    expect(await image.metadata()).toMatchObject({ width: 2560, height: 200 });
  });

  it.each([
    [700, 600, 0, { width: 700, height: 600 }],
    [700, 600, 1, { width: 600, height: 700 }],
    [700, 600, 2, { width: 700, height: 600 }],
    [8160, 1020, 3, { width: 320, height: 2560 }],
  ])('joins the tiles of a %i×%i HEIC with %i quarter turns', async (width, height, quarterTurns, size) => {
    const image = await normalised(flatHeic(width, height, { quarterTurns }));
    expect(await image.metadata()).toMatchObject(size);
    expect((await image.stats()).channels[2]?.min).toBeGreaterThan(160);
  });

  it.each<[string, string, () => Promise<Buffer>]>([
    ['empty', 'unsupported_media', async () => Buffer.alloc(0)],
    ['not an image', 'unsupported_media', async () => Buffer.from('hello')],
    [
      'SVG',
      'unsupported_media',
      async () => Buffer.from('<?xml version="1.0"?><svg width="200" height="200"/>'),
    ],
    ['PDF', 'unsupported_media', async () => Buffer.from('%PDF-1.7')],
    ['TIFF', 'unsupported_media', () => blank().tiff().toBuffer()],
    ['GIF', 'unsupported_media', () => blank().gif().toBuffer()],
    ['JPEG file is truncated', 'unsupported_media', () => noise().jpeg().toBuffer().then(firstHalf)],
    ['PNG file is truncated', 'unsupported_media', () => noise().png().toBuffer().then(firstHalf)],
    [
      'HEIC file is truncated',
      'unsupported_media',
      async () => Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'),
    ],
    ['300×127', 'image_too_small', () => blank(300, 127).png().toBuffer()],
    ['210 megapixels', 'file_too_large', async () => flatPng(15_000, 15_000)],
    [
      'progressive JPEG would take about 600 MB of memory. The limit is 400 MB',
      'file_too_large',
      hugeProgressiveJpeg,
    ],
    [
      'interlaced PNG would take',
      'file_too_large',
      async () => flatPng(12_000, 9000, { isInterlaced: true }),
    ],
    ['this PNG would take', 'file_too_large', async () => flatPng(1_000_000, 128)],
  ])('refuses with "%s"', async (cause, code, file) => {
    expect(await normalise(await file())).toEqual({
      refusal: { code, message: expect.stringContaining(cause) },
    });
  });
});
