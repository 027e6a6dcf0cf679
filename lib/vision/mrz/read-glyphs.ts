import type { Raster } from '../image/raster';
import type { Region } from '../image/region';
import { indexOfLargest, recogniserSymbols, scanLine } from '../text/recognise-line';
import { FILLER, MRZ_ALPHABET } from './layouts';

/** One printed character: how far along the line it is, from 0 to 1, and the odds of each MRZ character. */
export interface Glyph {
  at: number;
  odds: number[];
}

/** The recogniser knows 6,600 symbols; these are the ones that it takes a filler for. */
const FILLER_SHAPES = '<＜〈《‹«くㄑ(（≤';

let symbolsByCharacter: number[][] | undefined;

function groupSymbols(): number[][] {
  const toCharacter = (symbol: string) =>
    symbol !== '' && FILLER_SHAPES.includes(symbol) ? FILLER : symbol.normalize('NFKC').toUpperCase();
  const characters = recogniserSymbols().map(toCharacter);
  return [...MRZ_ALPHABET].map((wanted) =>
    characters.flatMap((character, symbol) => (character === wanted ? [symbol] : [])),
  );
}

/** The characters of a row, with the recogniser held to the 37 that an MRZ can have. */
export async function readGlyphs(image: Raster, row: Region, width: number): Promise<Glyph[]> {
  symbolsByCharacter ??= groupSymbols();
  const steps = await scanLine(image, row, width);
  const glyphs: Glyph[] = [];
  let previous = { character: -1, strength: 0 };
  for (const [index, step] of steps.entries()) {
    const raw = symbolsByCharacter.map((symbols) =>
      symbols.reduce((sum, at) => sum + (step[at] as number), 0),
    );
    const strength = raw.reduce((sum, value) => sum + value, 0);
    const isBlank = strength < (step[0] as number) / 2 || strength < 0.1;
    const character = isBlank ? -1 : indexOfLargest(raw);
    const glyph = { at: (index + 0.5) / steps.length, odds: raw.map((value) => value / strength) };
    // A character may last several steps; its clearest one stands for it.
    if (!isBlank && character !== previous.character) glyphs.push(glyph);
    else if (!isBlank && strength > previous.strength) glyphs[glyphs.length - 1] = glyph;
    previous = { character, strength };
  }
  return glyphs;
}
