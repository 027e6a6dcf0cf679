import type { BirthEvidence } from './compare-births';
import { DOUBT, type Likeness, type Pair, pairWords } from './compare-names';
import { countWords, type Name } from './name';

type Agreement = BirthEvidence['agreement'];

/** The better the birth dates agree, the more the names may differ. */
const MAX_DOUBT: Record<Agreement, number> = { exact: 6, partial: 4, unknown: 2 };
/** Fewer letters than this say little, and a small change makes them someone else's: Li Wei, Li Lei. */
const SHORT_NAME_LETTERS = 9;
const SHORT_NAME_DOUBT: Record<Agreement, number> = { exact: 6, partial: 2, unknown: 0 };
const BASE_SCORE: Record<Agreement, number> = { exact: 100, partial: 85, unknown: 70 };

const WORDING: Record<Exclude<Likeness, 'same'>, string> = {
  spelling: 'is another spelling of',
  cut: 'may be cut short from',
  sound: 'sounds like',
  letter: 'is one letter from',
  similar: 'is similar to',
};

export interface NameMatch {
  /** From 0 to 100, for putting hits in order. It is not a probability. */
  score: number;
  why: string[];
}

/** A family name and a given name, or two words where it is not known which is which. */
export function hasBothNames({ family, given, major }: Name, found: number): boolean {
  if (family) return (found & family) !== 0 && (found & given) !== 0;
  return countWords(found & major) >= 2;
}

function isEnough(
  ours: Name,
  theirs: Name,
  oursFound: number,
  theirsFound: number,
  births: Agreement,
): boolean {
  const [oursWhole, theirsWhole] = [!(ours.major & ~oursFound), !(theirs.major & ~theirsFound)];
  if (oursWhole && theirsWhole)
    return births !== 'unknown' || ours.words.length > 1 === theirs.words.length > 1;
  if (births === 'exact') return oursWhole || theirsWhole || hasBothNames(ours, oursFound);
  if (!hasBothNames(ours, oursFound) || countWords(theirsFound) < 2) return false;
  if (theirsWhole) return true;
  if (!oursWhole) return false;
  // Only a middle name may be missing: Mohammed Ali is not HASSAN, Mohammed Ali.
  if (theirs.family) return hasBothNames(theirs, theirsFound);
  const first = theirs.major & -theirs.major;
  return births === 'partial' || (theirsFound & (first | 1)) !== 0;
}

function explain(pairs: Pair[], onlyOurs: string[], onlyTheirs: string[]): string[] {
  const why = pairs.flatMap(({ ours, theirs, likeness }) =>
    likeness === 'same' ? [] : `${ours.text} ${WORDING[likeness]} ${theirs.text}.`,
  );
  if (onlyTheirs.length) why.push(`Only the list has ${onlyTheirs.join(' ')}.`);
  if (onlyOurs.length) why.push(`The listed name lacks ${onlyOurs.join(' ')}.`);
  if (!why.length) return ['The name is the same, apart from any accents and word order.'];
  const same = pairs.filter(({ likeness }) => likeness === 'same').map(({ ours }) => ours.text);
  return same.length ? [`Both names have ${same.join(' ')}.`, ...why] : why;
}

/** Null unless the names are close enough, given how well the birth dates agree. */
export function matchName(ours: Name, theirs: Name, births: Agreement): NameMatch | null {
  const pairs = pairWords(ours, theirs);
  // The doubtful pairs come last. Without one, its words count as missing, which may still be a match.
  for (; pairs.length; pairs.pop()) {
    const sum = (measure: (pair: Pair) => number): number =>
      pairs.reduce((total, pair) => total + measure(pair), 0);
    const [oursFound, theirsFound] = [sum((pair) => pair.ours.mask), sum((pair) => pair.theirs.mask)];
    if (!isEnough(ours, theirs, oursFound, theirsFound, births)) return null;
    const doubt = sum(({ likeness }) => DOUBT[likeness]);
    const isShort = sum((pair) => pair.theirs.text.length) < SHORT_NAME_LETTERS;
    if (doubt > (isShort ? SHORT_NAME_DOUBT : MAX_DOUBT)[births]) continue;

    const onlyOurs = ours.words.filter((_, at) => !(oursFound & (1 << at)));
    const onlyTheirs = theirs.words.filter((_, at) => !(theirsFound & (1 << at)));
    const changes =
      doubt + onlyOurs.length + onlyTheirs.length + sum(({ likeness }) => Number(likeness !== 'same'));
    return {
      score: Math.max(0, BASE_SCORE[births] - 2 * changes),
      why: explain(pairs, onlyOurs, onlyTheirs),
    };
  }
  return null;
}
