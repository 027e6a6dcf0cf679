import sharp, { type Metadata } from 'sharp';
import type { FileFormat } from '../image/sniff-format';
import type { Source } from './source';

type Cost = Pick<Source, 'kind' | 'bytes'>;

// All measured; bench/decoding checks them.
/** Resizing keeps about this many rows in hand, or this many copies of a picture with fewer. */
const ROWS_HELD = { most: 2100, copies: 2.6 };
/** A progressive JPEG is held whole, as 16-bit coefficients. Subsampled colour has half as many. */
const COEFFICIENT_BYTES = 2;
/** Lossless pixels, and transparency, are unpacked whole. */
const WEBP_BYTES_PER_PIXEL = 5;
const AVIF_BYTES_PER_PIXEL = { plain: 18, deep: 25 };

const RIFF = { start: 12, chunkHeader: 8 };

function hasChunk(file: Uint8Array, name: string): boolean {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  for (let at = RIFF.start; at + RIFF.chunkHeader <= bytes.length; ) {
    if (bytes.toString('latin1', at, at + name.length) === name) return true;
    const size = bytes.readUInt32LE(at + name.length);
    at += RIFF.chunkHeader + size + (size % 2);
  }
  return false;
}

/** Plain JPEGs and WebPs are shrunk as they are read, so their size hardly matters. */
function estimate(file: Uint8Array, format: FileFormat, header: Metadata): Cost {
  const { width, height, channels, isProgressive, hasAlpha } = header;
  const [pixels, isDeep] = [width * height, header.depth !== 'uchar'];
  if (format === 'JPEG') {
    const samples = header.chromaSubsampling === '4:2:0' ? channels / 2 : channels;
    return { kind: 'progressive JPEG', bytes: isProgressive ? pixels * samples * COEFFICIENT_BYTES : 0 };
  }
  if (format === 'WebP') {
    const isPlain = !hasAlpha && hasChunk(file, 'VP8 ');
    return { kind: 'lossless or transparent WebP', bytes: isPlain ? 0 : pixels * WEBP_BYTES_PER_PIXEL };
  }
  if (format === 'PNG') {
    const rows = Math.min(ROWS_HELD.most, height * ROWS_HELD.copies) + (isProgressive ? height : 0);
    return {
      kind: isProgressive ? 'interlaced PNG' : 'PNG',
      bytes: rows * width * channels * (isDeep ? 2 : 1),
    };
  }
  return { kind: format, bytes: pixels * AVIF_BYTES_PER_PIXEL[isDeep || hasAlpha ? 'deep' : 'plain'] };
}

export function openWithSharp(file: Uint8Array, format: FileFormat, header: Metadata): Source {
  return {
    ...estimate(file, format, header),
    // Phones write JPEGs with harmless faults, so a decoder's mere warning does not refuse one.
    decode: async () => sharp(file, { limitInputPixels: false, failOn: 'error' }).autoOrient(),
  };
}
