import FFT from 'fft.js';
import { greyLevels } from './grey';
import type { Raster } from './raster';

export const PATCH_SIZE = 256;
/** Share of the side over which the border is faded out. */
const FADE = 0.15;
/** Slower waves than this, in cycles across the image, are the shape of the face. */
const MIN_CYCLES = 16;
/** A spike is this many times stronger than the median wave of its frequency. */
const SPIKE = 3.5;
/** Faint lines make a spike this strong, and most plain photos do not. Filtering those only costs detail. */
const PATTERN = 9;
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

/** Leaves only what stands out from the other waves of its frequency. Returns the top spike's strength. */
function keepSpikes(spectrum: Float64Array, size: number): number {
  let peak = 0;
  const power = (cell: number) =>
    (spectrum[cell * 2] as number) ** 2 + (spectrum[cell * 2 + 1] as number) ** 2;
  for (const [cycles, ring] of ringsOf(size).entries()) {
    const median = Float64Array.from(ring, power).sort()[ring.length >> 1] ?? 0;
    for (const cell of ring) {
      const strength = cycles < MIN_CYCLES ? 0 : Math.sqrt(power(cell) / (median + NOISE_POWER));
      const share = strength > SPIKE ? 1 - (SPIKE / strength) ** 4 : 0;
      spectrum[cell * 2] = (spectrum[cell * 2] as number) * share;
      spectrum[cell * 2 + 1] = (spectrum[cell * 2 + 1] as number) * share;
      peak = Math.max(peak, strength);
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
