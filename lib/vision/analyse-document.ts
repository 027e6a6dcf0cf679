import { readBarcode } from './barcode/read-barcode';
import type { DocumentEvidence } from './evidence';
import { findPortrait } from './face/find-portrait';
import { measureQuality } from './image/measure-quality';
import type { Raster } from './image/raster';
import { contains, wholeOf } from './image/region';
import { findZone, readMrz } from './mrz/read-mrz';
import { locateText, type TextLayout } from './text/locate-text';
import { readPrint } from './text/read-print';

/** About the least at which a document's print can be read. */
const QUALITY_WIDTH = 480;

async function readText(image: Raster, layout: TextLayout): Promise<Pick<DocumentEvidence, 'mrz' | 'print'>> {
  const zone = await findZone(image, layout);
  const others = layout.lines.filter((line) => !zone?.rows.some((row) => contains(row, line)));
  const print = await readPrint(image, others, layout.area, layout.readings);
  return { print, mrz: zone && (await readMrz(image, zone, print)) };
}

export async function analyseDocument(image: Raster, side: 'front' | 'back'): Promise<DocumentEvidence> {
  const layout = await locateText(image);
  const area = layout?.area ?? null;
  const { mrz, print } = layout ? await readText(image, layout) : { mrz: null, print: [] };
  const portrait = await findPortrait(image, area);
  // Looking for a barcode is slow when there is none, and no front with a portrait has one.
  const mayHaveBarcode = mrz?.integrity !== 'verified' && (side === 'back' || !portrait);
  return {
    kind: 'document',
    mrz,
    barcode: mayHaveBarcode ? await readBarcode(image) : null,
    print,
    textSpan: area ? Math.max(area.width, area.height) : 0,
    portrait,
    quality: await measureQuality(image, area ?? wholeOf(image), QUALITY_WIDTH),
  };
}
