import type { Name, Part } from './name';

/** How two words can be the same, and how much doubt each way adds. */
export const DOUBT = { same: 0, spelling: 0, cut: 0, sound: 1, letter: 2, similar: 3 } as const;
export type Likeness = keyof typeof DOUBT;

const RANK = Object.keys(DOUBT);
/** In a shorter word, other vowels make another name: Li, Lu; Kim, Kam. */
const MIN_LENGTH_FOR_SOUND = 4;
const MIN_LENGTH_FOR_SIMILAR = 5;

export interface Pair {
  ours: Part;
  theirs: Part;
  likeness: Likeness;
}

/** One letter changed, added or dropped, or two neighbours swapped. */
function isOneSlip(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let [endA, endB] = [a.length, b.length];
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  if (endA - start <= 1 && endB - start <= 1) return true;
  return endA === endB && endA - start === 2 && a[start] === b[start + 1] && a[start + 1] === b[start];
}

function likenessOf(ours: Part, theirs: Part, mayBeCut: boolean): Likeness | null {
  if (ours.text === theirs.text) return 'same';
  if (ours.spelling === theirs.spelling) return 'spelling';
  if (ours.isJoined && theirs.isJoined) return null;
  const isCut = theirs.text.startsWith(ours.text) || theirs.spelling.startsWith(ours.spelling);
  if (mayBeCut && isCut && !theirs.isJoined) return 'cut';

  const length = Math.min(ours.text.length, theirs.text.length);
  if (length < 2) return null;
  const isSameSound = ours.sound === theirs.sound;
  if (isSameSound && length >= MIN_LENGTH_FOR_SOUND) return 'sound';
  if (isOneSlip(ours.text, theirs.text)) return 'letter';
  if (length < MIN_LENGTH_FOR_SOUND) return isSameSound ? 'similar' : null;
  if (isOneSlip(ours.spelling, theirs.spelling)) return 'letter';
  // Arabic and Hebrew script leave the vowels out.
  const isSimilar =
    (ours.consonants.length >= 3 && ours.consonants === theirs.consonants) ||
    (length >= MIN_LENGTH_FOR_SIMILAR && isOneSlip(ours.sound, theirs.sound));
  return isSimilar ? 'similar' : null;
}

/** Pairs the words of two names in any order, the surest first, each word once. */
export function pairWords(ours: Name, theirs: Name): Pair[] {
  const possible: Pair[] = [];
  for (const our of ours.parts) {
    for (const their of theirs.parts) {
      const likeness = likenessOf(our, their, ours.isTruncated);
      if (likeness) possible.push({ ours: our, theirs: their, likeness });
    }
  }
  const rank = (pair: Pair): number =>
    RANK.indexOf(pair.likeness) * 3 + Number(pair.ours.isJoined) + Number(pair.theirs.isJoined);
  let [oursTaken, theirsTaken] = [0, 0];
  return possible
    .sort((a, b) => rank(a) - rank(b) || b.ours.text.length - a.ours.text.length)
    .filter((pair) => {
      if (pair.ours.mask & oursTaken || pair.theirs.mask & theirsTaken) return false;
      oursTaken |= pair.ours.mask;
      theirsTaken |= pair.theirs.mask;
      return true;
    });
}
