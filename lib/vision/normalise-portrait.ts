import sharp, { type Sharp } from 'sharp';
import { requireHeavyDecoder, TooHeavy } from './decoding/heavy-work';
import { sniffFormat } from './image/sniff-format';
import type { Normalised } from './vision';

/** A credential's portrait may be as small as 100 pixels, and its face fills it. */
const SIDE = 480;
const MAX_PIXELS = 4e6;
/** A codestream starts with these two markers, and then gives its size. A JP2 file has one inside. */
const CODESTREAM = Buffer.from('ff4fff51', 'hex');

async function openJpeg2000(file: Buffer): Promise<Sharp> {
  const start = file.indexOf(CODESTREAM);
  if (start < 0 || file.readUInt32BE(start + 8) * file.readUInt32BE(start + 12) > MAX_PIXELS)
    throw new Error('It is no JPEG 2000, or too large.');
  // The library's memory never shrinks.
  requireHeavyDecoder();
  const { default: load } = await import('@cornerstonejs/codec-openjpeg/decodewasmjs');
  const decoder = new (await load({ print() {}, printErr() {} })).J2KDecoder();
  try {
    decoder.getEncodedBuffer(file.length).set(file);
    decoder.decode();
    const { width, height, componentCount, bitsPerSample } = decoder.getFrameInfo();
    if (bitsPerSample > 8) throw new Error('It has over 8 bits for a colour.');
    return sharp(Buffer.from(decoder.getDecodedBuffer()), {
      raw: { width, height, channels: componentCount },
    });
  } finally {
    decoder.delete();
  }
}

/** The portrait in a credential, usually a JPEG or a JPEG 2000, as a JPEG of one size. */
export async function normalisePortrait(given: Uint8Array): Promise<Normalised> {
  const file = Buffer.from(given);
  try {
    const isPlain = ['JPEG', 'PNG', 'WebP'].includes(sniffFormat(file) ?? '');
    const image = isPlain ? sharp(file, { limitInputPixels: MAX_PIXELS }).rotate() : await openJpeg2000(file);
    const { data, info } = await image
      .resize(SIDE, SIDE, { fit: 'inside' })
      .flatten({ background: 'white' })
      .toColourspace('srgb')
      .jpeg({ quality: 92 })
      .toBuffer({ resolveWithObject: true });
    return { jpeg: data, width: info.width, height: info.height };
  } catch (error) {
    if (error instanceof TooHeavy) throw error;
    const message = 'The portrait is not a whole picture of up to 4 megapixels.';
    return { refusal: { code: 'unsupported_media', message } };
  }
}
