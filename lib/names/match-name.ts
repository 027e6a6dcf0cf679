import anyAscii from 'any-ascii';
import { distance } from 'fastest-levenshtein';
import { isArabic, spellingsOf, spellsArabic } from './spellings';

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

/** They are part of a name on some documents and not on others. */
const SUFFIX = /^(JR|JNR|SR|SNR|II|III|IV|2ND|3RD|4TH)$/i;

export interface Holder {
  firstName: string | null;
  lastName: string | null;
  /** The name filled its field, so its end may be missing. */
  isNameTruncated: boolean;
}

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
      text: words.slice(from, from + extra + 1).join(''),
    })),
  );
}

/** For folded words. */
export const isSameWord = (a: string, b: string): boolean =>
  a === b || (Math.min(a.length, b.length) >= MIN_LENGTH_FOR_TYPO && distance(a, b) <= 1);

function isSpelling(held: string, claimed: string, isCut: boolean): boolean {
  if (isArabic(claimed))
    return spellsArabic(
      anyAscii(held)
        .toUpperCase()
        .replace(/[^A-Z]/g, ''),
      claimed,
    );
  const ours = foldName(held);
  return spellingsOf(claimed)
    .map(foldName)
    .some((theirs) => isSameWord(ours, theirs) || (isCut && theirs.startsWith(ours)));
}

/** Whether a name is the holder's, in any order, and with middle names left out of either. */
export function matchesName(expected: string, holder: Holder): boolean {
  const plain = (name: string | null) => toWords(name).filter((word) => !SUFFIX.test(word));
  const [family, given, claimed] = [plain(holder.lastName), plain(holder.firstName), plain(expected)];
  const suffixOf = (name: string) =>
    toWords(name)
      .find((word) => SUFFIX.test(word))
      ?.toUpperCase()
      .replace('N', '');
  const [suffix, ownSuffix] = [
    suffixOf(expected),
    suffixOf(`${holder.lastName ?? ''} ${holder.firstName ?? ''}`),
  ];
  // A father and his son.
  if (suffix && ownSuffix && suffix !== ownSuffix) return false;
  const held = [...family, ...given];
  const isCut = (end: number) =>
    holder.isNameTruncated && (end === held.length - 1 || end === family.length - 1);
  const [heldFound, claimedFound] = [held.map(() => false), claimed.map(() => false)];
  for (const ours of runsOf(held)) {
    for (const theirs of runsOf(claimed)) {
      if (!isSpelling(ours.text, theirs.text, isCut(ours.to))) continue;
      heldFound.fill(true, ours.from, ours.to + 1);
      claimedFound.fill(true, theirs.from, theirs.to + 1);
    }
  }
  const allFound = (words: string[], found: boolean[]) =>
    words.every((word, at) => found[at] || word.length === 1);
  // Someone with no surname has all of their name in the other field, and all of it must be there.
  const hasFamily =
    family.length === 0
      ? held.length > 0 && allFound(held, heldFound)
      : heldFound.slice(0, family.length).includes(true);
  const hasGiven = given.length === 0 || heldFound.slice(family.length).includes(true);
  return hasFamily && hasGiven && (allFound(claimed, claimedFound) || allFound(held, heldFound));
}
