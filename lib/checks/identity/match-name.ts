import anyAscii from 'any-ascii';
import { distance } from 'fastest-levenshtein';
import type { Identity } from './identity';

/** Spellings that differ between ways of writing a name in Latin letters: Müller, Mueller; Yuliya, Iuliia. */
const SAME_SOUND: [RegExp, string][] = [
  [/([AOU])E/g, '$1'],
  [/KH/g, 'H'],
  [/X/g, 'KS'],
  [/W/g, 'V'],
  [/[YJ]/g, 'I'],
  [/(^|[AEIOU])IE/g, '$1E'],
  [/(.)\1+/g, '$1'],
];
/** In a shorter word, one letter makes another name: Maria, Mario. */
const MIN_LENGTH_FOR_TYPO = 8;

/** Capitals A to Z only, with the spelling variants folded together. */
export function foldName(name: string): string {
  const letters = anyAscii(name)
    .toUpperCase()
    .replace(/[^A-Z]/g, '');
  return SAME_SOUND.reduce((folded, [spelling, sound]) => folded.replace(spelling, sound), letters);
}

export const toWords = (name: string | null): string[] =>
  (name ?? '').split(/[\s,.\-‐–]+/).filter((word) => foldName(word) !== '');

/** Every word, alone and joined to its neighbours: Mei Hua is also Meihua. */
function runsOf(words: string[]) {
  return words.flatMap((_, from) =>
    words.slice(from, from + 3).map((_, extra) => ({
      from,
      to: from + extra,
      text: foldName(words.slice(from, from + extra + 1).join('')),
    })),
  );
}

/** For folded words. */
export const isSameWord = (a: string, b: string): boolean =>
  a === b || (Math.min(a.length, b.length) >= MIN_LENGTH_FOR_TYPO && distance(a, b) <= 1);

/** Whether a name is the holder's, in any order, and with middle names left out of either. */
export function matchesName(
  expected: string,
  holder: Pick<Identity, 'firstName' | 'lastName' | 'isNameTruncated'>,
): boolean {
  const [family, given, claimed] = [toWords(holder.lastName), toWords(holder.firstName), toWords(expected)];
  const held = [...family, ...given];
  const isCut = (end: number) =>
    holder.isNameTruncated && (end === held.length - 1 || end === family.length - 1);
  const [heldFound, claimedFound] = [held.map(() => false), claimed.map(() => false)];
  for (const ours of runsOf(held)) {
    for (const theirs of runsOf(claimed)) {
      if (!isSameWord(ours.text, theirs.text) && !(isCut(ours.to) && theirs.text.startsWith(ours.text)))
        continue;
      heldFound.fill(true, ours.from, ours.to + 1);
      claimedFound.fill(true, theirs.from, theirs.to + 1);
    }
  }
  const allFound = (words: string[], found: boolean[]) =>
    words.every((word, at) => found[at] || word.length === 1);
  const hasFamily = heldFound.slice(0, family.length).includes(true);
  const hasGiven = given.length === 0 || heldFound.slice(family.length).includes(true);
  return hasFamily && hasGiven && (allFound(claimed, claimedFound) || allFound(held, heldFound));
}
