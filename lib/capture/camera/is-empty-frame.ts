const SIDE = 12;

/** WebKit now and then gives a frame with nothing in it, which would be saved as a white photo. */
export function isEmptyFrame(image: ImageBitmap): boolean {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true });
  if (!context || !image.width) return !image.width;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, SIDE, SIDE);
  context.imageSmoothingEnabled = false;
  context.drawImage(image, 0, 0, SIDE, SIDE);
  // Not quite white, for the noise that some browsers add.
  return context.getImageData(0, 0, SIDE, SIDE).data.every((level) => level >= 252);
}
