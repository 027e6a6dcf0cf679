import type { Subject } from '../guidance/guide';

/** Together under 900 kB. A photo that is larger is saved again at the next quality down. */
const BUDGET_BYTES = { document: 600_000, face: 280_000 };
const QUALITIES = [0.9, 0.8, 0.68, 0.55];
/** No check gains from more pixels than this. */
const LONGEST_SIDE = 2560;

/** Runs in the page and in the worker. The photo is never mirrored, whatever the preview does. */
export async function encodePhoto(image: ImageBitmap, subject: Subject): Promise<Blob> {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const size = { width: Math.round(image.width * scale), height: Math.round(image.height * scale) };
  const canvas = new OffscreenCanvas(size.width, size.height);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas.');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, size.width, size.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, size.width, size.height);

  let blob = new Blob();
  for (const quality of QUALITIES) {
    blob = await canvas.convertToBlob({ type: 'image/jpeg', quality });
    if (blob.size <= BUDGET_BYTES[subject === 'face' ? 'face' : 'document']) break;
  }
  return blob;
}
