import type { Cell } from './cell';
import { type CheckedGroup, passes } from './check-digits';
import { charactersAt, FILLER, MRZ_ALPHABET } from './layouts';

interface Candidate {
  text: string;
  /** Relative to the likeliest reading. */
  odds: number;
}

/** One guess in ten passes a check digit by luck, so only readings at least this likely are tried. */
const MIN_ODDS = 0.02;
/** The check digit itself must have been a close call: any misreading passes once that is changed. */
const MIN_DIGIT_ODDS = 0.3;
const MAX_CANDIDATES = 64;
/** A reading must be this many times likelier than any other that also passes. */
const MIN_LEAD = 6;
/** How much likelier a number is when it is also printed on the page. */
const PRINTED_BONUS = 50;
/** A check digit that has to supply a character this unclear has nothing left to vouch for the others. */
const GUESS = 0.25;
const MAX_FROM_PRINT = 2;
/** Above this, the page's print does not overrule a character. */
const BEYOND_DOUBT = 0.98;

const replaceAt = (text: string, at: number, character: string) =>
  text.slice(0, at) + character + text.slice(at + 1);

/** The plausible readings of some positions that pass a group's check digit, likeliest first. */
function listPassing(text: string, cells: Cell[], group: CheckedGroup, positions: number[]): Candidate[] {
  let candidates: Candidate[] = [{ text, odds: 1 }];
  for (const at of positions) {
    const cell = cells[at] as Cell;
    const best = Math.max(...cell);
    const options = [...MRZ_ALPHABET]
      .map((character, index) => ({ character, odds: (cell[index] as number) / best }))
      .filter(({ odds }) => odds >= (at === group.digit ? MIN_DIGIT_ODDS : MIN_ODDS));
    candidates = candidates
      .flatMap(({ text, odds }) =>
        options.map((option) => ({ text: replaceAt(text, at, option.character), odds: odds * option.odds })),
      )
      .filter(({ odds }) => odds >= MIN_ODDS)
      .sort((a, b) => b.odds - a.odds)
      .slice(0, MAX_CANDIDATES);
  }
  return candidates.filter((candidate) => passes(candidate.text, group));
}

/** The number as the page prints it, when that passes the check digit and differs only where there was doubt. */
function takePrintedNumber(text: string, cells: Cell[], group: CheckedGroup, words: string[]): string | null {
  for (const word of words.filter(({ length }) => length === group.positions.length)) {
    const candidate = [...text]
      .map((character, at) => word[group.positions.indexOf(at)] ?? character)
      .join('');
    const changed = group.positions.filter((at) => candidate[at] !== text[at]);
    const isInDoubt = changed.every((at) => Math.max(...(cells[at] as Cell)) < BEYOND_DOUBT);
    const isClose = changed.length > 0 && changed.length <= MAX_FROM_PRINT;
    if (isClose && isInDoubt && passes(candidate, group)) return candidate;
  }
  return null;
}

/** The text with a field's check digit passing, or null when no one reading of the field stands out. */
export function settleField(
  text: string,
  cells: Cell[],
  group: CheckedGroup,
  words: string[],
): string | null {
  const isPrinted = (candidate: string) =>
    group.name === 'number' &&
    words.join('').includes(charactersAt(candidate, group.positions).replaceAll(FILLER, ''));
  const [best, rival] = listPassing(text, cells, group, [...group.positions, group.digit])
    .map(({ text, odds }) => ({ text, odds: isPrinted(text) ? odds * PRINTED_BONUS : odds }))
    .sort((a, b) => b.odds - a.odds);
  const isGuessed = group.positions.some((at) => Math.max(...(cells[at] as Cell)) < GUESS);
  if (best && isGuessed && !isPrinted(best.text)) return null;
  if (best) return best.odds >= (rival?.odds ?? 0) * MIN_LEAD ? best.text : null;
  return group.name === 'number' ? takePrintedNumber(text, cells, group, words) : null;
}

/** Changes only the `open` positions, which no other digit covers, and never invents data in the padding. */
export function settleComposite(
  text: string,
  cells: Cell[],
  group: CheckedGroup,
  open: number[],
): string | null {
  if (passes(text, group)) return text;
  return (
    listPassing(
      text,
      cells,
      group,
      open.filter((at) => text[at] !== FILLER),
    )[0]?.text ?? null
  );
}
