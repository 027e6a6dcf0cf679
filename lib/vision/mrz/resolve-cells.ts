import type { MrzReading } from '../evidence';
import { type CheckedGroup, checkedGroups, passes } from './check-digits';
import type { Cell } from './fit-line';
import { charactersAt, FILLER, MRZ_ALPHABET, type MrzFormat } from './layouts';

interface Candidate {
  text: string;
  /** Relative to the likeliest reading. */
  odds: number;
}

/** One guess in ten passes a check digit by luck, so only readings at least this likely are tried. */
const MIN_ODDS = 0.02;
const MAX_CANDIDATES = 64;
/** A reading must be this many times likelier than any other that also passes. */
const MIN_LEAD = 6;
/** How much likelier a number is when it is also printed on the page. */
const PRINTED_BONUS = 50;
/** The recogniser was not trained on OCR-B, and is often sure of the wrong one of these. */
const ZERO = MRZ_ALPHABET.indexOf('0');
const LETTER_O = MRZ_ALPHABET.indexOf('O');
const SHARE_OF_ZEROS = { least: 0.8, most: 0.97 };
/** A failing check digit counts against the document only when every character is at least this sure. */
const CERTAIN = 0.98;

/** Most issuers avoid the letter O in numbers, so a round glyph is a zero until a check digit objects. */
function preferZero(cell: Cell): Cell {
  const [zero = 0, letter = 0] = [cell[ZERO], cell[LETTER_O]];
  if (zero === 0 || letter === 0) return cell;
  const share = Math.min(Math.max(zero / (zero + letter), SHARE_OF_ZEROS.least), SHARE_OF_ZEROS.most);
  return cell.with(ZERO, (zero + letter) * share).with(LETTER_O, (zero + letter) * (1 - share));
}

const likeliest = (cell: Cell) => MRZ_ALPHABET[cell.indexOf(Math.max(...cell))] as string;

function listCandidates(text: string, cells: Cell[], positions: number[]): Candidate[] {
  let candidates: Candidate[] = [{ text, odds: 1 }];
  for (const position of positions) {
    const cell = cells[position] as Cell;
    const best = Math.max(...cell);
    candidates = candidates
      .flatMap(({ text, odds }) =>
        cell.flatMap((share, index) => {
          if ((odds * share) / best < MIN_ODDS) return [];
          const changed = text.slice(0, position) + MRZ_ALPHABET[index] + text.slice(position + 1);
          return [{ text: changed, odds: (odds * share) / best }];
        }),
      )
      .sort((a, b) => b.odds - a.odds)
      .slice(0, MAX_CANDIDATES);
  }
  return candidates;
}

/** The text with this group's check digit passing, or null when no one reading stands out. */
function settle(text: string, cells: Cell[], group: CheckedGroup, print: string): string | null {
  const isPrinted = (candidate: string) =>
    group.name === 'number' &&
    print.includes(charactersAt(candidate, group.positions).replaceAll(FILLER, ''));
  const [best, rival] = listCandidates(text, cells, [...group.positions, group.digit])
    .filter((candidate) => passes(candidate.text, group))
    .map(({ text, odds }) => ({ text, odds: isPrinted(text) ? odds * PRINTED_BONUS : odds }))
    .sort((a, b) => b.odds - a.odds);
  return best && best.odds >= (rival?.odds ?? 0) * MIN_LEAD ? best.text : null;
}

/**
 * Chooses the characters of an MRZ, and says how far its check digits vouch for them.
 * `print` is the rest of the page, in capitals and without spaces.
 */
export function resolveCells(
  format: MrzFormat,
  seen: Cell[],
  print: string,
): Pick<MrzReading, 'integrity' | 'confidence'> & { text: string } {
  const cells = seen.map(preferZero);
  const sureness = seen.map((cell) => Math.max(...cell, (cell[ZERO] ?? 0) + (cell[LETTER_O] ?? 0)));
  let text = cells.map(likeliest).join('');
  const settled = new Set<number>();
  const failed: CheckedGroup[] = [];

  for (const group of checkedGroups(format, text)) {
    const open = [...group.positions, group.digit].filter((position) => !settled.has(position));
    const result =
      group.name === 'composite' ? settleRest(text, cells, group, open) : settle(text, cells, group, print);
    if (result === null) failed.push(group);
    else for (const position of open) settled.add(position);
    text = result ?? text;
  }

  const isCertain = (group: CheckedGroup) =>
    !passes(text, group) && [...group.positions, group.digit].every((at) => (sureness[at] ?? 0) >= CERTAIN);
  const confidence = sureness.reduce((sum, value) => sum + value, 0) / sureness.length;
  if (failed.length === 0) return { text, confidence, integrity: 'verified' };
  return { text, confidence, integrity: failed.some(isCertain) ? 'mismatch' : 'doubtful' };
}

/** The composite may only change what no other digit has settled: optional data, which is never reported. */
function settleRest(text: string, cells: Cell[], group: CheckedGroup, open: number[]): string | null {
  return listCandidates(text, cells, open).find((candidate) => passes(candidate.text, group))?.text ?? null;
}
