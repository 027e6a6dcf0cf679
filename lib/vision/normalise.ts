import decodeHeic from 'heic-decode';
import sharp, { type Sharp } from 'sharp';
import { type FileFormat, sniffFormat } from './image/sniff-format';
import type { Normalised, Refusal } from './vision';

const ACCEPTED: FileFormat[] = ['JPEG', 'PNG', 'WebP', 'AVIF', 'HEIC'];
const ADVICE = 'Send a JPEG, PNG, WebP, AVIF or HEIC image.';
/** Just over the largest phone cameras. */
const MAX_MEGAPIXELS = 210;
const MIN_SIDE = 128;
/** Leaves the narrowest bar of a licence's barcode three pixels wide when the card fills half the frame. */
const MAX_SIDE = 2560;
const JPEG_QUALITY = 92;

const refuse = (code: Refusal['code'], message: string): Normalised => ({ refusal: { code, message } });

async function open(file: Uint8Array, format: FileFormat): Promise<Sharp> {
  // Phones write JPEGs with harmless faults, so a decoder's mere warning does not refuse one.
  if (format !== 'HEIC') return sharp(file, { limitInputPixels: false, failOn: 'error' }).autoOrient();
  // sharp reads a HEIC's header but ships no decoder for it. This one also turns the image upright.
  const { data, width, height } = await decodeHeic({ buffer: file });
  return sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
}

async function convert(file: Uint8Array, format: FileFormat): Promise<Normalised> {
  const { width, height } = await sharp(file, { limitInputPixels: false }).metadata();
  const size = `The image is ${width}×${height} pixels.`;
  if (width * height > MAX_MEGAPIXELS * 1e6) {
    return refuse('file_too_large', `${size} The limit is ${MAX_MEGAPIXELS} megapixels.`);
  }
  if (Math.min(width, height) < MIN_SIDE) {
    return refuse('image_too_small', `${size} Each side must have at least ${MIN_SIDE}.`);
  }
  const { data, info } = await (await open(file, format))
    .flatten({ background: 'white' })
    .resize(MAX_SIDE, MAX_SIDE, { fit: 'inside', withoutEnlargement: true })
    .toColourspace('srgb')
    .jpeg({ quality: JPEG_QUALITY })
    .toBuffer({ resolveWithObject: true });
  return { jpeg: data, width: info.width, height: info.height };
}

/** Any accepted file to an upright JPEG of bounded size, without metadata. */
export async function normalise(file: Uint8Array): Promise<Normalised> {
  if (file.length === 0) return refuse('unsupported_media', `The file is empty. ${ADVICE}`);
  const format = sniffFormat(file);
  if (!format) return refuse('unsupported_media', `The file is not an image that we know. ${ADVICE}`);
  if (!ACCEPTED.includes(format)) return refuse('unsupported_media', `${format} is not accepted. ${ADVICE}`);
  return convert(file, format).catch(() =>
    refuse('unsupported_media', `The ${format} file is truncated or damaged.`),
  );
}
