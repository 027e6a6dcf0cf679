import type { MrzReading, PrintedLine } from '../evidence';
import type { Raster } from '../image/raster';
import type { Region } from '../image/region';
import type { TextLayout } from '../text/locate-text';
import { findBlocks } from './find-blocks';
import { type Cell, fitLine, toShares } from './fit-line';
import { cellFields, type Field, MRZ_FORMATS, type MrzFormat } from './layouts';
import { type Glyph, readGlyphs } from './read-glyphs';
import { resolveCells } from './resolve-cells';

export interface Zone {
  format: MrzFormat;
  rows: Region[];
  /** One look at every position of the joined lines. */
  cells: Cell[];
  /** Per position; see `FittedLine`. */
  cost: number;
}

/** Ways to show a row to the recogniser. Each errs differently, so their odds are added up. */
const LOOKS = [
  { pixelsPerCharacter: 24, height: 1.1 },
  { pixelsPerCharacter: 20, height: 1.35 },
  { pixelsPerCharacter: 30, height: 0.9 },
  { pixelsPerCharacter: 26, height: 1.6 },
] as const;
type Look = (typeof LOOKS)[number];

const TYPICAL_LENGTH = 40;
const MAX_BLOCKS = 3;
/** Above this cost, rows are ordinary text that happens to be long. */
const MAX_COST = 0.8;
/** A verified first look that is this sure needs no second. */
const SURE = 0.99;

function look(image: Raster, row: Region, length: number, { pixelsPerCharacter, height }: Look) {
  const padded = { ...row, width: row.width + row.height, height: row.height * height };
  return readGlyphs(image, padded, length * pixelsPerCharacter);
}

function fit(format: MrzFormat, rows: Region[], glyphs: Glyph[][]): Zone {
  const lines = cellFields(format).map((fields, index) => fitLine(glyphs[index] ?? [], fields));
  const cells = lines.flatMap((line) => line.cells);
  return { format, rows, cells, cost: lines.reduce((sum, { cost }) => sum + cost, 0) / cells.length };
}

/** The rows that are an MRZ, and the format that fits them best. */
export async function findZone(image: Raster, layout: TextLayout): Promise<Zone | null> {
  for (const rows of findBlocks(layout).slice(0, MAX_BLOCKS)) {
    const glyphs: Glyph[][] = [];
    for (const row of rows) glyphs.push(await look(image, row, TYPICAL_LENGTH, LOOKS[0]));
    const [best] = MRZ_FORMATS.flatMap((format) => {
      const { length } = cellFields(format);
      return rows
        .slice(length - 1)
        .map((_, top) => fit(format, rows.slice(top, top + length), glyphs.slice(top, top + length)));
    }).sort((a, b) => a.cost - b.cost);
    if (best && best.cost <= MAX_COST) return best;
  }
  return null;
}

function toReading(format: MrzFormat, cells: Cell[], print: PrintedLine[]): MrzReading {
  const page = print.map(({ text }) => text.toUpperCase().replaceAll(' ', '')).join(' ');
  const { text, ...verdict } = resolveCells(format, cells, page);
  const lines = cellFields(format).map(({ length }, index) =>
    text.slice(index * length, (index + 1) * length),
  );
  return { format, lines, ...verdict };
}

/** Reads a zone, looking again while there is doubt. `print` helps where the page repeats the MRZ. */
export async function readMrz(image: Raster, zone: Zone, print: PrintedLine[]): Promise<MrzReading> {
  const { format, rows } = zone;
  const { length } = cellFields(format)[0] as Field[];
  let totals = zone.cells;
  let reading = toReading(format, totals, print);
  for (const [index, next] of LOOKS.slice(1).entries()) {
    if (reading.integrity === 'verified' && (index > 0 || reading.confidence >= SURE)) break;
    const glyphs: Glyph[][] = [];
    for (const row of rows) glyphs.push(await look(image, row, length, next));
    const { cells } = fit(format, rows, glyphs);
    totals = totals.map((total, at) => total.map((odds, character) => odds + (cells[at]?.[character] ?? 0)));
    reading = toReading(format, totals.map(toShares), print);
  }
  return reading;
}
