import type { Subject } from '../guidance/guide';

/** `turn` is one frame of a head turn, and `paper` a proof of address. */
export type PhotoKind = Subject | 'turn' | 'paper';

/** No check gains from more pixels. A document and a selfie come to under 900 kB. */
const DOCUMENT = { longestSide: 2560, bytes: 600_000 };
const LIMITS: Partial<Record<PhotoKind, typeof DOCUMENT>> = {
  face: { longestSide: 2560, bytes: 280_000 },
  turn: { longestSide: 800, bytes: 60_000 },
};
/** A photo that comes out too large is saved again at the next quality down. */
const QUALITIES = [0.9, 0.8, 0.68, 0.55];

/** Closes the image. Runs in the worker and in the page. Never mirrors, whatever the preview does. */
export async function encodePhoto(image: ImageBitmap, kind: PhotoKind): Promise<Blob> {
  const { longestSide, bytes } = LIMITS[kind] ?? DOCUMENT;
  const scale = Math.min(1, longestSide / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.round(image.width * scale), Math.round(image.height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas.');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  image.close();

  let blob = new Blob();
  for (const quality of QUALITIES) {
    blob = await canvas.convertToBlob({ type: 'image/jpeg', quality });
    if (blob.size <= bytes) break;
  }
  return blob;
}
