import sharp, { type Sharp } from 'sharp';
import { flatHeic } from './flat-heic';
import { flatPng } from './flat-png';

const plain = (width: number, height: number, channels: 3 | 4 = 3): Sharp =>
  sharp({ create: { width, height, channels, background: '#3070b080' }, limitInputPixels: false });
const onItsSide = (image: Sharp): Sharp => image.withMetadata({ orientation: 6 });
const baseline = (image: Sharp) => image.jpeg({ optimiseCoding: false }).toBuffer();
const progressive = (image: Sharp) =>
  image.jpeg({ progressive: true, chromaSubsampling: '4:4:4' }).toBuffer();
const lossless = (image: Sharp) => image.webp({ lossless: true, effort: 0 }).toBuffer();
const avif = (image: Sharp, bitdepth: 8 | 12 = 8) => image.avif({ effort: 0, bitdepth }).toBuffer();

/** Small files of huge pictures: what phones save, and each costly kind just under and just over its limit. */
export const FILES = {
  'JPEG, 12 MP': () => baseline(plain(4032, 3024)),
  'JPEG, 200 MP, turned': () => baseline(onItsSide(plain(16_320, 12_240))),
  'progressive JPEG, 66 MP, turned': () => progressive(onItsSide(plain(9380, 7030))),
  'progressive JPEG, 68 MP': () => progressive(plain(9520, 7140)),
  'PNG, 209 MP, 16-bit': () => flatPng(16_700, 12_520, { bits: 16 }),
  'PNG, 211 MP': () => flatPng(16_780, 12_580),
  'PNG, 1,600,000×128': () => flatPng(1_600_000, 128),
  'interlaced PNG, 77 MP': () => flatPng(10_160, 7620, { isInterlaced: true }),
  'interlaced PNG, 209 MP, 16-bit': () => flatPng(16_700, 12_520, { bits: 16, isInterlaced: true }),
  'WebP, 108 MP': () => plain(12_000, 9000).webp({ effort: 0 }).toBuffer(),
  'lossless WebP, 79 MP': () => lossless(plain(10_260, 7700)),
  'lossless WebP, 81 MP': () => lossless(plain(10_400, 7800)),
  'AVIF, 22 MP': () => avif(plain(5420, 4060)),
  'AVIF, 16 MP, 12-bit, transparent': () => avif(plain(4610, 3460, 4), 12),
  'AVIF, 23 MP': () => avif(plain(5540, 4160)),
  'HEIC, 12 MP': () => flatHeic(4032, 3024),
  'HEIC, 50 MP, turned': () => flatHeic(8160, 6120, { quarterTurns: 1 }),
  'HEIC, 200 MP': () => flatHeic(16_320, 12_240),
} satisfies Record<string, () => Buffer | Promise<Buffer>>;

export const plainJpeg = (width: number, height: number): Promise<Buffer> => baseline(plain(width, height));
