import type { Raster } from '../image/raster';
import { pointAt, type Region, scaled } from '../image/region';
import { scanLine } from '../text/recognise-line';
import { allSymbols } from '../text/symbols';
import { FILLER, MRZ_ALPHABET } from './layouts';

/** One printed character: how far along the line it is, from 0 to 1, and the odds of each MRZ character. */
export interface Glyph {
  at: number;
  odds: number[];
}

/** The recogniser knows 6,600 symbols; these are the ones that it takes a filler for. */
const FILLER_SHAPES = '<＜〈《‹«くㄑ(（≤';

/** Fainter than this is nothing. A narrow letter often gets little more, and would be taken for a filler. */
const MIN_STRENGTH = 0.1;
/** A piece is read again on its own when one of its glyphs is fainter than this. */
const CLEAR = 0.5;
/** In characters: a piece of a row, and what is shown on each side so that its ends are not cut through. */
const PIECE = { length: 10, context: 2 };

/** With the odds that the recogniser gave to there being an MRZ character at all. */
type SeenGlyph = Glyph & { strength: number };

let symbolsByCharacter: number[][] | undefined;

function groupSymbols(): number[][] {
  const toCharacter = (symbol: string) =>
    symbol !== '' && FILLER_SHAPES.includes(symbol) ? FILLER : symbol.normalize('NFKC').toUpperCase();
  const characters = allSymbols().map(toCharacter);
  return [...MRZ_ALPHABET].map((wanted) =>
    characters.flatMap((character, symbol) => (character === wanted ? [symbol] : [])),
  );
}

/** The glyphs from one point of a row to another, with the recogniser held to the 37 characters of an MRZ. */
async function scan(
  image: Raster,
  row: Region,
  width: number,
  from: number,
  to: number,
): Promise<SeenGlyph[]> {
  symbolsByCharacter ??= groupSymbols();
  const part = { ...scaled(row, to - from, 1), ...pointAt(row, (from + to) / 2, 0.5) };
  const steps = await scanLine(image, part, width * (to - from));
  const glyphs: SeenGlyph[] = [];
  let previous = { character: -1, strength: 0 };
  for (const [index, step] of steps.entries()) {
    const raw = symbolsByCharacter.map((symbols) =>
      symbols.reduce((sum, at) => sum + (step.odds[at] as number), 0),
    );
    const strength = raw.reduce((sum, value) => sum + value, 0);
    const isBlank = strength < MIN_STRENGTH;
    const character = isBlank ? -1 : raw.indexOf(Math.max(...raw));
    const at = from + ((to - from) * (index + 0.5)) / steps.length;
    const glyph = { at, strength, odds: raw.map((value) => value / strength) };
    // A character may last several steps; its clearest one stands for it.
    if (!isBlank && character !== previous.character) glyphs.push(glyph);
    else if (!isBlank && strength > previous.strength) glyphs[glyphs.length - 1] = glyph;
    previous = { character, strength };
  }
  return glyphs;
}

const clarity = (glyphs: SeenGlyph[]): number =>
  glyphs.reduce((sum, { odds, strength }) => sum + strength * Math.max(...odds), 0);

/**
 * The glyphs of a row that is `length` characters long. The recogniser takes in the whole row at once, and
 * a long run of one character dims the rest or turns it sideways (I to H, N to Z). So faint pieces are read
 * again without that run, and the clearer reading stands.
 */
export async function readGlyphs(
  image: Raster,
  row: Region,
  length: number,
  pixelsPerCharacter: number,
): Promise<Glyph[]> {
  const width = length * pixelsPerCharacter;
  const whole = await scan(image, row, width, 0, 1);
  const pieces = Math.ceil(length / PIECE.length);
  const context = PIECE.context / length;
  // Halfway between two glyphs, so that both readings put each glyph on the same side.
  const cut = (index: number): number => {
    const wanted = index / pieces;
    const before = whole.findLast(({ at }) => at <= wanted);
    if (!before || index === pieces) return wanted;
    return before.at + (Math.floor((wanted - before.at) * length) + 0.5) / length;
  };
  const glyphs: Glyph[] = [];
  for (let index = 0; index < pieces; index++) {
    const [from, to] = [cut(index), cut(index + 1)];
    const isInside = ({ at }: Glyph): boolean => at >= from && at < to;
    const first = whole.filter(isInside);
    const isClear = first.length > 0 && first.every(({ strength }) => strength >= CLEAR);
    const second = isClear
      ? []
      : (await scan(image, row, width, Math.max(0, from - context), Math.min(1, to + context))).filter(
          isInside,
        );
    glyphs.push(...(clarity(second) > clarity(first) ? second : first));
  }
  return glyphs;
}
