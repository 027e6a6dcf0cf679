import type { Cell } from './cell';
import { FILLER, MRZ_ALPHABET } from './layouts';

/** How much likelier a spelling becomes when the page prints it too, for each letter that the two share. */
const BONUS_PER_LETTER = 3;
const MAX_BONUS = 300;
const MIN_WORD = 3;

/**
 * No check digit covers the name, but the page prints it a second time. Where a printed word fits the
 * cells nearly as well as what was read there, it takes its place. `words` are in capitals.
 */
export function confirmName(name: string, cells: Cell[], words: string[]): string {
  const oddsOf = (text: string, from: number) =>
    [...text].reduce(
      (odds, character, at) => odds * (cells[from + at]?.[MRZ_ALPHABET.indexOf(character)] ?? 0),
      1,
    );
  let confirmed = name;
  for (const word of words.filter(({ length }) => length >= MIN_WORD)) {
    for (let from = 0; from + word.length <= name.length; from++) {
      if (from > 0 && confirmed[from - 1] !== FILLER) continue;
      const printed = (word + FILLER).slice(0, name.length - from);
      const read = confirmed.slice(from, from + printed.length);
      const shared = [...word].filter((letter, at) => letter === read[at]).length;
      const bonus = Math.min(BONUS_PER_LETTER ** shared, MAX_BONUS);
      if (shared <= word.length / 2 || oddsOf(printed, from) * bonus <= oddsOf(read, from)) continue;
      confirmed = confirmed.slice(0, from) + printed + confirmed.slice(from + printed.length);
    }
  }
  return confirmed;
}
