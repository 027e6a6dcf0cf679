import type { Print } from './find-print';
import { type Grey, type MeanOf, thumbnail } from './grey';
import type { Box } from './guide';
import { BURNT_OUT } from './measure-light';

const WHITE = 240;
const INK = 130;
/** Of the lines. Only a few stand at the edge of a reflection, and their ink is washed out. */
const ON_WHITE_FROM = 0.2;
/** About a letter's height, in pixels. A smaller glint hides nothing. */
const CELL = 12;

function isInkOnWhite({ pixels, width: stride }: Grey, { x, y, width, height }: Box): boolean {
  let [white, ink] = [0, 0];
  for (let row = y; row < y + height; row++) {
    for (const level of pixels.subarray(row * stride + x, row * stride + x + width)) {
      white += Number(level >= WHITE);
      ink += Number(level <= INK);
    }
  }
  return white >= width * height * 0.2 && ink >= width * height * 0.03;
}

/** The share of the printed area that a reflection has burnt out. White paper has dark print on it, and is none. */
export function measureGlare(grey: Grey, meanOf: MeanOf, { box, lines }: Print): number {
  if (lines.filter((line) => isInkOnWhite(grey, line)).length >= lines.length * ON_WHITE_FROM) return 0;
  const cells = thumbnail(meanOf, box, Math.ceil(box.width / CELL), Math.ceil(box.height / CELL));
  return cells.filter((level) => level >= BURNT_OUT).length / cells.length;
}
