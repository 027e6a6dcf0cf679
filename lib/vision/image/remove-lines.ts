import quickselect from 'quickselect';
import { greyLevels, meanLevel } from './grey';
import type { Raster } from './raster';
import { transform } from './spectrum';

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

/** The cells of a spectrum, grouped by their frequency in cycles across the image. */
function ringsOf(size: number): Int32Array[] {
  const rings = Array.from({ length: size }, (): number[] => []);
  const cycles = (index: number) => Math.min(index, size - index);
  for (let cell = 0; cell < size * size; cell++) {
    rings[Math.round(Math.sqrt(cycles(cell % size) ** 2 + cycles(Math.floor(cell / size)) ** 2))]?.push(cell);
  }
  return rings.map((ring) => Int32Array.from(ring));
}
const RINGS = ringsOf(PATCH_SIZE).slice(MIN_CYCLES);

/** For each of `ALONG`, where a row or column of the spectrum lies at that multiple of its frequency. */
const MOVES = ALONG.map((multiple) =>
  Int32Array.from({ length: PATCH_SIZE }, (_, index) => {
    const cycles = index > PATCH_SIZE / 2 ? index - PATCH_SIZE : index;
    return (Math.round(cycles * multiple) + PATCH_SIZE) % PATCH_SIZE;
  }),
);

/** The mean power of the waves that run the same way as a cell's. */
function ridgeAt(powers: Float64Array, cell: number): number {
  let sum = 0;
  for (const move of MOVES) {
    const along =
      (move[(cell / PATCH_SIZE) | 0] as number) * PATCH_SIZE + (move[cell % PATCH_SIZE] as number);
    sum += powers[along] as number;
  }
  return sum / MOVES.length;
}

function medianOf(powers: Float64Array, ring: Int32Array): number {
  const values: number[] = [];
  for (let at = 0; at < ring.length; at++) values.push(powers[ring[at] as number] as number);
  quickselect(values, ring.length >> 1);
  return values[ring.length >> 1] ?? 0;
}

/** The part of a spectrum that stands out from the other waves of its frequency. Null when that is no pattern. */
function spikesOf(spectrum: Float64Array): Float64Array | null {
  const powers = new Float64Array(PATCH_SIZE ** 2);
  for (let cell = 0; cell < powers.length; cell++) {
    powers[cell] = (spectrum[cell * 2] as number) ** 2 + (spectrum[cell * 2 + 1] as number) ** 2;
  }
  const spikes = new Float64Array(spectrum.length);
  let isPattern = false;
  for (const ring of RINGS) {
    const floor = medianOf(powers, ring) + NOISE_POWER;
    for (let at = 0; at < ring.length; at++) {
      const cell = ring[at] as number;
      const power = powers[cell] as number;
      if (power <= floor * SPIKE ** 2) continue;
      const edge = ridgeAt(powers, cell);
      const strength = Math.sqrt(power / Math.max(floor, edge * EDGE_SHARE));
      const share = strength > SPIKE ? 1 - (SPIKE / strength) ** 4 : 0;
      spikes[cell * 2] = (spectrum[cell * 2] as number) * share;
      spikes[cell * 2 + 1] = (spectrum[cell * 2 + 1] as number) * share;
      isPattern ||= Math.sqrt(power / Math.max(floor, edge)) >= PATTERN;
    }
  }
  return isPattern ? spikes : null;
}

/** Towards the border, which would otherwise be a strong pattern of its own. */
const FADING = Float64Array.from({ length: PATCH_SIZE }, (_, at) =>
  Math.min(1, Math.min(at, PATCH_SIZE - at) / (PATCH_SIZE * FADE)),
);

/**
 * Takes out a repeating pattern, such as the security lines over a portrait. A face spreads its detail
 * over all directions, while a pattern is a few spikes in the spectrum.
 * Takes a square of `PATCH_SIZE`. Null when there is no pattern.
 */
export function removeLines(square: Raster): Raster | null {
  const spectrum = new Float64Array(PATCH_SIZE ** 2 * 2);
  const grey = greyLevels(square);
  const mean = meanLevel(grey);
  for (let pixel = 0; pixel < grey.length; pixel++) {
    const weight = (FADING[pixel % PATCH_SIZE] as number) * (FADING[(pixel / PATCH_SIZE) | 0] as number);
    spectrum[pixel * 2] = ((grey[pixel] as number) - mean) * weight;
  }
  transform(spectrum, PATCH_SIZE, 'transform');
  const pattern = spikesOf(spectrum);
  if (!pattern) return null;
  transform(pattern, PATCH_SIZE, 'inverseTransform');
  const data = new Uint8ClampedArray(square.data.length);
  for (let at = 0; at < data.length; at++) {
    data[at] = (square.data[at] as number) - (pattern[((at / 3) | 0) * 2] as number);
  }
  return { ...square, data: new Uint8Array(data.buffer) };
}
