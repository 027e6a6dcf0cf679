import { greyLevels } from '../image/grey';
import { crop, type Raster } from '../image/raster';
import { type Region, scaled } from '../image/region';
import { elongation } from '../text/layout';

/** Samples for each height of the line. */
const RESOLUTION = 16;
const INK_SHARE_OF_HEIGHT = 0.5;
const ROWS = 6;
/** The character pitches that are tried, in samples. */
const PERIODS = Array.from({ length: 24 }, (_, step) => 6.5 * 1.04 ** step);
/** Short enough that perspective does not change the pitch within it. */
const WINDOW = 6 * RESOLUTION;

function inkProfile(image: Raster, line: Region): number[] {
  const width = Math.round(elongation(line) * RESOLUTION);
  const grey = greyLevels(crop(image, scaled(line, 1, INK_SHARE_OF_HEIGHT), width, ROWS));
  const profile = Array<number>(width).fill(0);
  for (const [at, level] of grey.entries()) profile[at % width] = (profile[at % width] as number) + level;
  return profile;
}

function shareAtPeriod(samples: number[], period: number): number {
  const mean = samples.reduce((sum, value) => sum + value, 0) / samples.length;
  let [cos, sin, power] = [0, 0, 1];
  for (const [at, value] of samples.entries()) {
    cos += (value - mean) * Math.cos((2 * Math.PI * at) / period);
    sin += (value - mean) * Math.sin((2 * Math.PI * at) / period);
    power += (value - mean) ** 2;
  }
  return (2 * (cos * cos + sin * sin)) / (samples.length * power);
}

/** How much of a line's ink repeats at one pitch, from 0 to 1. It tells an MRZ from prose without reading either. */
export function measureRegularity(image: Raster, line: Region): number {
  const profile = inkProfile(image, line);
  const windows = Array.from({ length: Math.max(1, Math.floor(profile.length / WINDOW)) }, (_, index) =>
    profile.slice(index * WINDOW, (index + 1) * WINDOW),
  );
  const totals = PERIODS.map((period) =>
    windows.reduce((sum, samples) => sum + shareAtPeriod(samples, period), 0),
  );
  return Math.max(...totals) / windows.length;
}
