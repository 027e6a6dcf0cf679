import type { Box, Size } from './guide';

/** A camera frame from which any part can be read at any size. */
export interface Frame extends Size {
  read(part: Box, size: Size): ImageData;
}

const canvas = new OffscreenCanvas(1, 1);

/** Copies a VideoFrame and closes it at once: the camera has only a few, and stalls without them. */
export async function toBitmap(source: VideoFrame | ImageBitmap): Promise<ImageBitmap> {
  return source instanceof ImageBitmap ? source : createImageBitmap(source).finally(() => source.close());
}

export function frameOf(image: ImageBitmap): Frame {
  return {
    width: image.width,
    height: image.height,
    read(part, { width, height }) {
      const context = Object.assign(canvas, { width, height }).getContext('2d', { willReadFrequently: true });
      if (!context) throw new Error('The browser gave no canvas.');
      const scale = width / part.width;
      context.imageSmoothingQuality = 'medium';
      // Placed whole, since Safari draws nothing for a source rectangle that leaves the image.
      context.drawImage(image, -part.x * scale, -part.y * scale, image.width * scale, image.height * scale);
      return context.getImageData(0, 0, width, height);
    },
  };
}
