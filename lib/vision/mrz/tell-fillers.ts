import { greyLevels, stretchContrast } from '../image/grey';
import { crop, type Raster } from '../image/raster';
import type { Region } from '../image/region';
import { quantile } from '../statistics';
import type { Cell } from './cell';
import { FILLER, MRZ_ALPHABET } from './layouts';
import { likeliest } from './priors';

/** Samples for each character. */
const SAMPLES = { across: 12, down: 8 };
/** In pitches: a band that lies within the height of a capital. */
const BAND = 0.7;
/** As a share of the ink in an upright stroke. */
const MAX_FILLER_STEM = 0.68;
/** What a K with no stem keeps of its odds. In perspective a stem may be missed, and the print can then bring it back. */
const K_SHARE = 0.25;
const [K, FILLER_INDEX] = [MRZ_ALPHABET.indexOf('K'), MRZ_ALPHABET.indexOf(FILLER)];

/** For each character of a row, the ink in its darkest column. */
function measureStems(image: Raster, row: Region, length: number): number[] {
  const width = length * SAMPLES.across;
  const band = { ...row, height: (row.width / length) * BAND };
  const grey = greyLevels(stretchContrast(crop(image, band, width, SAMPLES.down)));
  const ink = Array<number>(width).fill(0);
  for (const [at, level] of grey.entries()) ink[at % width] = (ink[at % width] as number) + 255 - level;
  const paper = quantile(ink, 0.15);
  return Array.from(
    { length },
    (_, at) => Math.max(...ink.slice(at * SAMPLES.across, (at + 1) * SAMPLES.across - 1)) - paper,
  );
}

/** The recogniser is often sure that a filler is a K, and no check digit covers a name. But only a K has a stem. */
export function tellFillers(image: Raster, rows: Region[], cells: Cell[]): Cell[] {
  if (!cells.some((cell) => likeliest(cell) === 'K')) return cells;
  const length = cells.length / rows.length;
  return rows.flatMap((row, index) => {
    const own = cells.slice(index * length, (index + 1) * length);
    const stems = measureStems(image, row, length);
    const full = quantile(stems, 0.93);
    return own.map((cell, at) => {
      const odds = (cell[K] as number) + (cell[FILLER_INDEX] as number);
      const isFiller = likeliest(cell) === 'K' && (stems[at] as number) < full * MAX_FILLER_STEM;
      return isFiller ? cell.with(FILLER_INDEX, odds * (1 - K_SHARE)).with(K, odds * K_SHARE) : cell;
    });
  });
}
