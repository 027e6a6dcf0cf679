import type { FileProblem, Photo } from '../flow/flow-state';
import { callWorker, grabFrame, isWorkerRunning } from '../guidance/worker-client';
import { encodePhoto, type PhotoKind } from './encode-photo';

export const MAX_FILE_BYTES = 30 * 1024 * 1024;

/** Off the main thread where it can be, and on it where the worker is missing or fails. */
async function encode(
  inWorker: () => Promise<VideoFrame | ImageBitmap>,
  source: ImageBitmapSource,
  kind: PhotoKind,
): Promise<Blob> {
  const encoded =
    isWorkerRunning() &&
    (await inWorker()
      .then((frame) => callWorker('encode', frame, kind))
      .catch(() => null));
  return encoded || encodePhoto(await createImageBitmap(source), kind);
}

/** The frame showing now, at the size that the sensor delivers. */
export function takePhoto(video: HTMLVideoElement, kind: PhotoKind): Promise<Blob> {
  return encode(() => grabFrame(video), video, kind);
}

/** Shrinks a chosen file where the browser can decode it, upright by its EXIF orientation. */
export async function photoFromFile(file: File, kind: PhotoKind): Promise<Photo | FileProblem> {
  const blob = await encode(() => createImageBitmap(file), file, kind).catch(() => null);
  if (blob) return { blob, source: 'file' };

  // Most browsers cannot decode HEIC, but the server can.
  if (!/^ftyp(hei|hev|mif|msf|avi)/.test(await file.slice(4, 12).text())) return 'unsupported_media';
  if (file.size > MAX_FILE_BYTES) return 'file_too_large';
  // Copied, because Android takes a picked file away again, and a later retry could not read it.
  return { blob: new Blob([await file.arrayBuffer()]), source: 'file' };
}
