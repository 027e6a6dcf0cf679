import sharp from 'sharp';
import type { PaperEvidence, PaperLine } from '../evidence';
import { measureQuality } from '../image/measure-quality';
import { toRaster } from '../image/raster';
import { wholeOf } from '../image/region';
import { placeIn } from '../text/read-print';
import { applyTextLayer } from './apply-text-layer';
import { readPage, type SeenPage } from './read-page';
import type { PdfPage, Word } from './text-layer';

/** In line heights: all of an ordinary bill, and the head of each page that follows. */
const LENGTH_BUDGET = { first: 600, further: 150 };
/** Up to here a page is a cover sheet or a blank, and the next one gets the first one's budget. */
const COVER_LINES = 12;
/** About the least at which a page's small print can be read. */
const QUALITY_WIDTH = 900;

function placeLines({ area, lines }: SeenPage, words: Word[], page: number): PaperLine[] {
  return applyTextLayer(lines, words)
    .filter(({ text }) => text !== '')
    .map(({ region, ...line }) => ({ ...line, page, ...placeIn(area, region) }))
    .sort((a, b) => a.y - b.y);
}

/** Reads a bill or a letter: one photo, or the stacked `pages` of a PDF. */
export async function analysePaper(jpeg: Uint8Array, pages: PdfPage[] | null): Promise<PaperEvidence> {
  async function readSheet(sheet: PdfPage | null, budget: number) {
    const whole = sharp(jpeg);
    const image = await toRaster(
      sheet ? whole.extract({ left: 0, top: sheet.top, width: sheet.width, height: sheet.height }) : whole,
    );
    return { image, seen: await readPage(image, budget) };
  }

  const [first = null, ...further] = pages ?? [];
  const { image, seen } = await readSheet(first, LENGTH_BUDGET.first);
  const quality = await measureQuality(image, seen?.area ?? wholeOf(image), QUALITY_WIDTH);
  const lines = seen ? placeLines(seen, first?.words ?? [], 1) : [];
  for (const [index, sheet] of further.entries()) {
    const next = await readSheet(
      sheet,
      lines.length > COVER_LINES ? LENGTH_BUDGET.further : LENGTH_BUDGET.first,
    );
    if (next.seen) lines.push(...placeLines(next.seen, sheet.words, index + 2));
  }
  return { kind: 'paper', isPdf: pages !== null, lines, quality };
}
