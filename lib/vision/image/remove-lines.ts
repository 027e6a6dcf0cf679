import FFT from 'fft.js';
import { greyLevels } from './grey';
import type { Raster } from './raster';

export const PATCH_SIZE = 256;
/** Share of the side over which the border is faded out. */
const FADE = 0.15;
/** Slower waves than this, in cycles across the image, are the shape of the face. */
const MIN_CYCLES = 16;
/** A spike is this many times stronger than the median wave of its frequency. */
const SPIKE = 2.5;
/** Faint lines mostly make a spike this strong, and plain photos seldom do. Filtering those only costs detail. */
const PATTERN = 5;
/**
 * A straight edge, such as a photo's border, is strong at every frequency in its direction, and a pattern at
 * only one. These multiples of a spike's frequency tell them apart.
 */
const ALONG = [0.7, 0.8, 0.9, 1.1, 1.2, 1.3];
/** Once there is a pattern, only this much of an edge's power is spared: more leaves lines behind. */
const EDGE_SHARE = 0.5;
/** Each wave's power in noise of one grey level. */
const NOISE_POWER = PATCH_SIZE ** 2;

/** In place, on a square of interleaved complex numbers: along the rows, then along the columns. */
function transform(plane: Float64Array, size: number, direction: 'transform' | 'inverseTransform'): void {
  const fft = new FFT(size);
  const [input, output] = [new Float64Array(size * 2), new Float64Array(size * 2)];
  for (const [across, along] of [
    [size, 1],
    [1, size],
  ] as const) {
    for (let line = 0; line < size; line++) {
      const indexOf = (at: number) => (line * across + (at >> 1) * along) * 2 + (at & 1);
      for (let at = 0; at < size * 2; at++) input[at] = plane[indexOf(at)] as number;
      fft[direction](output, input);
      for (let at = 0; at < size * 2; at++) plane[indexOf(at)] = output[at] as number;
    }
  }
}

/** The cells of a spectrum, grouped by their frequency in cycles across the image. */
function ringsOf(size: number): number[][] {
  const rings = Array.from({ length: size }, (): number[] => []);
  const cycles = (index: number) => Math.min(index, size - index);
  for (let cell = 0; cell < size * size; cell++) {
    rings[Math.round(Math.sqrt(cycles(cell % size) ** 2 + cycles(Math.floor(cell / size)) ** 2))]?.push(cell);
  }
  return rings;
}

/** The cell of a wave that runs the same way as another, at some multiple of its frequency. */
function alongFrom(cell: number, multiple: number, size: number): number {
  const move = (index: number): number =>
    (Math.round((index > size / 2 ? index - size : index) * multiple) + size) % size;
  return move(Math.floor(cell / size)) * size + move(cell % size);
}

/** Leaves only what stands out from the other waves of its frequency. Returns the top spike's strength. */
function keepSpikes(spectrum: Float64Array, size: number): number {
  let peak = 0;
  const powers = Float64Array.from(
    { length: size * size },
    (_, cell) => (spectrum[cell * 2] as number) ** 2 + (spectrum[cell * 2 + 1] as number) ** 2,
  );
  const power = (cell: number): number => powers[cell] as number;
  const ridge = (cell: number): number =>
    ALONG.reduce((sum, multiple) => sum + power(alongFrom(cell, multiple, size)), 0) / ALONG.length;
  for (const [cycles, ring] of ringsOf(size).entries()) {
    const floor = (Float64Array.from(ring, power).sort()[ring.length >> 1] ?? 0) + NOISE_POWER;
    for (const cell of ring) {
      const isStrong = cycles >= MIN_CYCLES && power(cell) > floor * SPIKE ** 2;
      const edge = isStrong ? ridge(cell) : 0;
      const strength = isStrong ? Math.sqrt(power(cell) / Math.max(floor, edge * EDGE_SHARE)) : 0;
      const share = strength > SPIKE ? 1 - (SPIKE / strength) ** 4 : 0;
      spectrum[cell * 2] = (spectrum[cell * 2] as number) * share;
      spectrum[cell * 2 + 1] = (spectrum[cell * 2 + 1] as number) * share;
      if (isStrong) peak = Math.max(peak, Math.sqrt(power(cell) / Math.max(floor, edge)));
    }
  }
  return peak;
}

/**
 * Takes out a repeating pattern, such as the security lines over a portrait. A face spreads its detail
 * over all directions, while a pattern is a few spikes in the spectrum.
 * Takes a square of `PATCH_SIZE`. Null when there is no pattern.
 */
export function removeLines(square: Raster): Raster | null {
  const size = square.width;
  const pattern = new Float64Array(size * size * 2);
  const grey = greyLevels(square);
  // Faded towards the border, which would otherwise be a strong pattern of its own.
  const fade = Array.from({ length: size }, (_, at) => Math.min(1, Math.min(at, size - at) / (size * FADE)));
  const mean = grey.reduce((sum, level) => sum + level, 0) / grey.length;
  for (let pixel = 0; pixel < grey.length; pixel++) {
    const weight = (fade[pixel % size] as number) * (fade[(pixel / size) | 0] as number);
    pattern[pixel * 2] = ((grey[pixel] as number) - mean) * weight;
  }
  transform(pattern, size, 'transform');
  if (keepSpikes(pattern, size) < PATTERN) return null;
  transform(pattern, size, 'inverseTransform');
  const data = new Uint8ClampedArray(square.data.length);
  for (let at = 0; at < data.length; at++) {
    data[at] = (square.data[at] as number) - (pattern[((at / 3) | 0) * 2] as number);
  }
  return { ...square, data: new Uint8Array(data.buffer) };
}
