import { keyOf, otherSpellingsOf, spellingOf } from './spelling';
import { MAX_WORDS, maskOf, runsOf, tellingWords, toWords } from './words';

/** One word, or neighbours joined. */
export interface Part {
  /** A bit for each word in it. */
  mask: number;
  isJoined: boolean;
  text: string;
  spelling: string;
  key: number;
}

/** A name made ready for comparing. The masks have a bit for each word. */
export interface Name {
  words: string[];
  parts: Part[];
  /** The words that count as missing when the other name lacks them. */
  major: number;
  /** Both are 0 when it is not known which words are which. */
  family: number;
  given: number;
  isTruncated: boolean;
}

export function countWords(mask: number): number {
  let count = 0;
  for (let rest = mask; rest; rest &= rest - 1) count++;
  return count;
}

function toPart(text: string, mask: number, spelling = spellingOf(text)): Part {
  return { mask, isJoined: countWords(mask) > 1, text, spelling, key: keyOf(spelling) };
}

function toName(familyWords: string[], givenWords: string[], isTruncated: boolean): Name {
  const words = [...familyWords, ...givenWords].slice(0, MAX_WORDS);
  const all = maskOf(0, words.length);
  const telling = tellingWords(words);
  const family = familyWords.length ? maskOf(0, familyWords.length) & all : 0;
  const isSplit = family !== 0 && family !== all;
  // In Ben Smith or Van Do, what looks like a particle is the name.
  const majorIn = (mask: number, least: number): number =>
    countWords(mask & telling) >= least ? mask & telling : mask;
  const halves = isSplit
    ? { family: majorIn(family, 1), given: majorIn(all & ~family, 1) }
    : { family: 0, given: 0 };
  return {
    words,
    parts: runsOf(words).map(([from, to]) => toPart(words.slice(from, to).join(''), maskOf(from, to))),
    major: halves.family | halves.given || majorIn(all, 2),
    ...halves,
    isTruncated,
  };
}

/** Who is looked for. A name that is not split goes in `lastName`. */
export interface Person {
  firstName: string | null;
  lastName: string | null;
  isNameTruncated?: boolean;
  /** `YYYY-MM-DD`, `YYYY-MM` or `YYYY`. */
  birthDate: string | null;
}

export function nameOf({ firstName, lastName, isNameTruncated = false }: Person): Name {
  const name = toName(toWords(lastName ?? ''), toWords(firstName ?? ''), isNameTruncated);
  const words = name.parts.filter(({ isJoined }) => !isJoined);
  const others = words.flatMap(({ text, mask }) =>
    otherSpellingsOf(text).map((other) => toPart(text, mask, other)),
  );
  return { ...name, parts: [...name.parts, ...others] };
}

/** From what `plainName` gave. */
export function listedName(plain: string): Name {
  const [family = [], given = []] = plain.split(',').map((part) => part.split(' '));
  return toName(family, given, false);
}
