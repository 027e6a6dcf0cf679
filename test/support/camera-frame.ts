import sharp from 'sharp';
import { meansOf } from '@/lib/capture/guidance/grey';

/** A picture as the frame worker would see it, in grey, with no browser. */
export async function cameraFrame(image) {
  const { data, info } = await sharp(await image)
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const meanOf = meansOf({ pixels: data, width: info.width, height: info.height });
  return {
    width: info.width,
    height: info.height,
    read(part, { width, height }) {
      const step = part.width / width;
      const rgba = new Uint8ClampedArray(width * height * 4);
      for (let at = 0; at < width * height; at++) {
        const left = part.x + (at % width) * step;
        const top = part.y + Math.floor(at / width) * step;
        rgba.fill(meanOf(left, top, left + step, top + step), at * 4, at * 4 + 4);
      }
      return { data: rgba, width, height };
    },
  };
}
