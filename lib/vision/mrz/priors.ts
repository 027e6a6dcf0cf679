import type { Cell } from './cell';
import { MRZ_COUNTRIES } from './countries';
import { FILLER, MRZ_ALPHABET, type MrzFormat, positionsOf } from './layouts';

const FILLER_INDEX = MRZ_ALPHABET.indexOf(FILLER);
/**
 * The recogniser was not trained on OCR-B, and is often sure of the wrong one of these. Most issuers avoid
 * the letters in numbers, so the digit gets this share of their odds, and a check digit can overrule it.
 */
const TWINS = [
  { pair: '0O', least: 0.8, most: 0.97 },
  { pair: '1I', least: 0.3, most: 0.97 },
].map(({ pair, ...share }) => ({
  ...share,
  digit: MRZ_ALPHABET.indexOf(pair.charAt(0)),
  letter: MRZ_ALPHABET.indexOf(pair.charAt(1)),
}));
/** How much likelier a filler is after three others. Only a name is sure to have ended by then. */
const PADDING_BONUS = { name: 200, optional: 20, extra: 20 };
const MIN_COUNTRY_ODDS = 1e-3;

export const likeliest = (cell: Cell): string => MRZ_ALPHABET[cell.indexOf(Math.max(...cell))] as string;

/** How sure the recogniser is of a character's shape, taking twins as one. */
export const sureness = (cell: Cell): number =>
  Math.max(...cell, ...TWINS.map(({ digit, letter }) => (cell[digit] ?? 0) + (cell[letter] ?? 0)));

function shareAmongTwins(seen: Cell): Cell {
  const cell = [...seen];
  for (const { digit, letter, least, most } of TWINS) {
    const [asDigit = 0, asLetter = 0] = [cell[digit], cell[letter]];
    if (asDigit === 0 || asLetter === 0) continue;
    const total = asDigit + asLetter;
    cell[digit] = total * Math.min(Math.max(asDigit / total, least), most);
    cell[letter] = total - cell[digit];
  }
  return cell;
}

/** Blurred fillers read as C, K or 4. */
function continuePadding(cells: Cell[], positions: number[], bonus: number): void {
  let run = 0;
  for (const position of positions) {
    const cell = cells[position] as Cell;
    if (run >= 3) cells[position] = cell.with(FILLER_INDEX, (cell[FILLER_INDEX] as number) * bonus);
    run = likeliest(cells[position] as Cell) === FILLER ? run + 1 : 0;
  }
}

/** No check digit covers a country, but few of the possible codes exist. A clearly read unknown one stays. */
function preferRealCountry(cells: Cell[], positions: number[]): void {
  const oddsOf = (code: string) =>
    positions.reduce(
      (odds, at, index) => odds * (cells[at]?.[MRZ_ALPHABET.indexOf(code[index] as string)] ?? 0),
      1,
    );
  const code = Object.keys(MRZ_COUNTRIES).reduce((best, next) => (oddsOf(next) > oddsOf(best) ? next : best));
  if (oddsOf(code) < MIN_COUNTRY_ODDS) return;
  for (const [index, at] of positions.entries()) {
    cells[at] = [...MRZ_ALPHABET].map((character) => Number(character === code[index]));
  }
}

/** Weighs what was seen by what an MRZ is likely to hold. */
export function applyPriors(format: MrzFormat, seen: Cell[]): Cell[] {
  const cells = seen.map(shareAmongTwins);
  for (const field of ['name', 'optional', 'extra'] as const) {
    continuePadding(cells, positionsOf(format, field), PADDING_BONUS[field]);
  }
  for (const field of ['country', 'nationality'] as const)
    preferRealCountry(cells, positionsOf(format, field));
  return cells;
}
