import type { FileProblem, Photo } from '../flow/flow-state';
import type { Subject } from '../guidance/guide';
import { encodePhoto } from './encode-photo';

const MAX_FILE_BYTES = 30 * 1024 * 1024;

async function encodeAndClose(image: ImageBitmap, subject: Subject): Promise<Blob> {
  try {
    return await encodePhoto(image, subject);
  } finally {
    image.close();
  }
}

/** The frame showing now, at the size that the sensor delivers. Needs neither the worker nor the detector. */
export async function takePhoto(video: HTMLVideoElement, subject: Subject): Promise<Photo> {
  return { blob: await encodeAndClose(await createImageBitmap(video), subject), source: 'camera' };
}

/** Shrinks a chosen file where the browser can decode it, upright by its EXIF orientation. */
export async function photoFromFile(file: File, subject: Subject): Promise<Photo | FileProblem> {
  const image = await createImageBitmap(file).catch(() => null);
  if (image) return { blob: await encodeAndClose(image, subject), source: 'file' };

  // Most browsers cannot decode HEIC, but the server can.
  if (!/^ftyp(hei|hev|mif|msf|avi)/.test(await file.slice(4, 12).text())) return 'unsupported_media';
  if (file.size > MAX_FILE_BYTES) return 'file_too_large';
  // Copied, because Android takes a picked file away again, and a later retry could not read it.
  return { blob: new Blob([await file.arrayBuffer()]), source: 'file' };
}
