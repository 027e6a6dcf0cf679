import { greyLevels, levelRange } from '../image/grey';
import { crop, type Raster } from '../image/raster';
import { type Region, wholeOf } from '../image/region';
import { spread } from '../statistics';

/** JPEG leaves white beside ink a little grey. */
const WHITE = 245;
const INK = 150;
const SIDE = 24;
const SAMPLE_LINES = 8;
/** Of the photo's rim, and of its lines of print. */
const MIN_SHARE = { rim: 0.5, lines: 0.25 };

function hasWhiteRim(image: Raster): boolean {
  const rim = greyLevels(crop(image, wholeOf(image), SIDE, SIDE)).filter((_, at) =>
    [at % SIDE, Math.floor(at / SIDE)].some((place) => place === 0 || place === SIDE - 1),
  );
  return rim.filter((level) => level >= WHITE).length >= rim.length * MIN_SHARE.rim;
}

function isInkOnWhite(image: Raster, line: Region): boolean {
  const grey = greyLevels(crop(image, line, SIDE * 8, SIDE));
  return levelRange(grey, 0.35)[1] >= WHITE && levelRange(grey, 0.03)[0] <= INK;
}

/** A scanner's lid is white all round, and white paper has dark print on it. A reflection has neither. */
export function isWhitePaper(image: Raster, lines: Region[]): boolean {
  const sample = spread(lines, SAMPLE_LINES);
  const onWhite = sample.filter((line) => isInkOnWhite(image, line));
  return onWhite.length >= sample.length * MIN_SHARE.lines || hasWhiteRim(image);
}
