const SIDE = 12;

function isEmpty(image: ImageBitmap): boolean {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true });
  if (!context || !image.width) return !image.width;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, SIDE, SIDE);
  context.imageSmoothingEnabled = false;
  context.drawImage(image, 0, 0, SIDE, SIDE);
  // Not quite white, for the noise that some browsers add.
  return context.getImageData(0, 0, SIDE, SIDE).data.every((level) => level >= 252);
}

/** WebKit now and then gives a frame with nothing in it, which would be saved as a white photo. Closes such a one. */
export function unlessEmpty(image: ImageBitmap): ImageBitmap | null {
  if (!isEmpty(image)) return image;
  image.close();
  return null;
}
