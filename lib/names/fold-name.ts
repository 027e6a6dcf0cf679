import anyAscii from 'any-ascii';
import { distance } from 'fastest-levenshtein';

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

/** For folded words. */
export const isSameWord = (a: string, b: string): boolean =>
  a === b || (Math.min(a.length, b.length) >= MIN_LENGTH_FOR_TYPO && distance(a, b) <= 1);
