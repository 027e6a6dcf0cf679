import type { BirthEvidence } from './compare-births';
import { DOUBT, type Likeness, type Pair, pairWords } from './compare-names';
import { countWords, type Name } from './name';
import { familyWordsOf } from './words';

type Agreement = BirthEvidence['agreement'];

/**
 * The better the birth dates agree, the more doubt the names may leave. A short name may leave less,
 * since a small change makes it someone else's: Li Wei, Li Lei.
 */
const RULES: Record<Agreement, { doubt: number; doubtIfShort: number; score: number }> = {
  exact: { doubt: 8, doubtIfShort: 6, score: 100 },
  partial: { doubt: 3, doubtIfShort: 2, score: 85 },
  approximate: { doubt: 3, doubtIfShort: 0, score: 78 },
  unknown: { doubt: 2, doubtIfShort: 0, score: 70 },
};
const SHORT_NAME_LETTERS = 9;
/** For words that only one of the names has. */
const MISSING_DOUBT = 1;
/** With a family name or a given name alone. */
const ONE_NAME_DOUBT = 5;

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

const firstOf = (mask: number): number => mask & -mask;

/** Whether what is left out is only middle names, or a second family name: Mohammed Ali is not Akhtar Mohammed Ali. */
function hasEnds({ words, family, given, major }: Name, found: number): boolean {
  if (family) return (found & family) !== 0 && (found & firstOf(given)) !== 0;
  // The very first word may be an initial or a title, and then either will do.
  return (found & familyWordsOf(words)) !== 0 && (found & (firstOf(major) | 1)) !== 0;
}

/** The doubt that unpaired words add, or null if too little is paired. */
function doubtOfGaps(
  ours: Name,
  theirs: Name,
  oursFound: number,
  theirsFound: number,
  births: Agreement,
): number | null {
  const [oursWhole, theirsWhole] = [!(ours.major & ~oursFound), !(theirs.major & ~theirsFound)];
  if (oursWhole && theirsWhole)
    return births !== 'unknown' || ours.words.length > 1 === theirs.words.length > 1 ? 0 : null;
  if (births === 'exact' && hasBothNames(ours, oursFound)) return MISSING_DOUBT;
  if (births === 'exact') return oursWhole || theirsWhole ? ONE_NAME_DOUBT : null;
  if (!hasBothNames(ours, oursFound) || countWords(theirsFound) < 2) return null;
  return (oursWhole && hasEnds(theirs, theirsFound)) || (theirsWhole && hasEnds(ours, oursFound))
    ? MISSING_DOUBT
    : null;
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
  const pairs = pairWords(ours, theirs, births === 'exact');
  const rule = RULES[births];
  // The doubtful pairs come last. Without one, its words count as missing, which may still be a match.
  for (; pairs.length; pairs.pop()) {
    const sum = (measure: (pair: Pair) => number): number =>
      pairs.reduce((total, pair) => total + measure(pair), 0);
    const [oursFound, theirsFound] = [sum((pair) => pair.ours.mask), sum((pair) => pair.theirs.mask)];
    const gaps = doubtOfGaps(ours, theirs, oursFound, theirsFound, births);
    if (gaps === null) return null;
    const doubt = gaps + sum(({ likeness }) => DOUBT[likeness]);
    const isShort = sum((pair) => pair.theirs.text.length) < SHORT_NAME_LETTERS;
    // Missing words alone never rule a name out.
    if (doubt > Math.max(gaps, isShort ? rule.doubtIfShort : rule.doubt)) continue;

    const onlyOurs = ours.words.filter((_, at) => !(oursFound & (1 << at)));
    const onlyTheirs = theirs.words.filter((_, at) => !(theirsFound & (1 << at)));
    const changes =
      doubt + onlyOurs.length + onlyTheirs.length + sum(({ likeness }) => Number(likeness !== 'same'));
    return {
      score: Math.max(0, rule.score - 2 * changes),
      why: explain(pairs, onlyOurs, onlyTheirs),
    };
  }
  return null;
}
