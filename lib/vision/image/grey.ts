import type { Raster } from './raster';

/** One byte per pixel, by the Rec. 601 weights. */
export function greyLevels({ data }: Raster): Uint8Array {
  const grey = new Uint8Array(data.length / 3);
  for (let pixel = 0, at = 0; pixel < grey.length; pixel++) {
    grey[pixel] =
      0.299 * (data[at++] as number) + 0.587 * (data[at++] as number) + 0.114 * (data[at++] as number) + 0.5;
  }
  return grey;
}

/** Gives every pixel the shade that `shades` lists for its grey level. */
function shaded({ width, height }: Raster, grey: Uint8Array, shades: Uint8ClampedArray): Raster {
  const data = new Uint8Array(grey.length * 3);
  for (let pixel = 0, at = 0; pixel < grey.length; pixel++) {
    const shade = shades[grey[pixel] as number] as number;
    data[at++] = shade;
    data[at++] = shade;
    data[at++] = shade;
  }
  return { data, width, height };
}

const LEVELS = Uint8ClampedArray.from({ length: 256 }, (_, level) => level);

export const withoutColour = (image: Raster): Raster => shaded(image, greyLevels(image), LEVELS);

/** The levels that the darkest and the lightest `share` of the pixels reach. */
export function levelRange(grey: Uint8Array, share: number): [number, number] {
  const counts = new Uint32Array(256);
  for (let at = 0; at < grey.length; at++) {
    const level = grey[at] as number;
    counts[level] = (counts[level] as number) + 1;
  }
  const levelAt = (rank: number) => {
    let seen = 0;
    return counts.findIndex((count) => {
      seen += count;
      return seen >= rank;
    });
  };
  return [levelAt(grey.length * share), levelAt(grey.length * (1 - share))];
}

/** Grey from black to white, which takes a coloured security background out of the way. */
export function stretchContrast(image: Raster): Raster {
  const grey = greyLevels(image);
  const [dark, light] = levelRange(grey, 0.02);
  const gain = 255 / Math.max(light - dark, 1);
  return shaded(
    image,
    grey,
    LEVELS.map((level) => (level - dark) * gain),
  );
}

export function meanLevel(grey: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < grey.length; at++) sum += grey[at] as number;
  return sum / grey.length;
}
