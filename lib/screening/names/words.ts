import anyAscii from 'any-ascii';

/** More than any real name has, and few enough to give each a bit in a mask. */
export const MAX_WORDS = 15;

/** Letters that ways of writing a name in Latin letters swap: Mikhail, Mihail; Youssef, Jussef. */
const SPELLINGS: Record<string, string> = {
  SHCH: 'S',
  TSCH: 'C',
  DSCH: 'I',
  SCH: 'S',
  TCH: 'C',
  DZH: 'I',
  CHR: 'KR',
  SH: 'S',
  SZ: 'S',
  CH: 'C',
  CZ: 'C',
  TS: 'C',
  TZ: 'C',
  ZH: 'Z',
  DJ: 'I',
  KH: 'H',
  GH: 'G',
  PH: 'F',
  TH: 'T',
  DH: 'D',
  OU: 'U',
  OO: 'U',
  EE: 'I',
  AE: 'A',
  OE: 'O',
  UE: 'U',
  Q: 'K',
  X: 'KS',
  W: 'V',
  Y: 'I',
  J: 'I',
};
const SPELLING = new RegExp(`${Object.keys(SPELLINGS).join('|')}|C(?=[AOUKLRQ])`, 'g');
const SOUNDS: Record<string, string> = { G: 'K', C: 'S', Z: 'S', V: 'F' };

const collapse = (letters: string): string => letters.replace(/(.)\1+/g, '$1');

/** Capitals A to Z, in words. A Chinese or Korean character is a word of its own. */
export function toWords(name: string): string[] {
  const spaced = name.normalize('NFC').replace(/[\p{sc=Han}\p{sc=Hangul}]/gu, ' $& ');
  const letters = anyAscii(spaced)
    .toUpperCase()
    .replace(/['`"?]/g, '');
  return (letters.match(/[A-Z\d]+/g) ?? [])
    .map((word) => word.replace(/\d/g, '').slice(0, 50))
    .filter(Boolean)
    .slice(0, MAX_WORDS);
}

/** A listed name as it is matched: its words, with a comma after the family name where that is known. */
export function plainName(name: string): string {
  const [family = '', ...given] = name.split(',');
  return [family, given.join(' ')]
    .map((part) => toWords(part).join(' '))
    .filter(Boolean)
    .join(',');
}

/** The same for the usual spellings of one name. */
export function spellingOf(word: string): string {
  const spelt = word.replace(SPELLING, (letters) => SPELLINGS[letters] ?? 'K');
  return collapse(
    spelt.replace(/(^|[AEIOU])IE|(?<=[AEIOU])H$/g, (found, before = '') =>
      found === 'H' ? '' : `${before}E`,
    ),
  );
}

/** The same whichever vowels a transliteration chose: Mohammed, Muhammad. */
export function soundOf(spelling: string): string {
  const sounded = spelling.replace(/(?<=..[^AEIOU])E$|(?<=[^AEIOU])E(?=R$)/, '');
  return collapse(sounded.replace(/[EIOUGCZV]/g, (letter) => SOUNDS[letter] ?? 'A'));
}

/** Coarser still, and what the index is keyed by. */
export function consonantsOf(spelling: string): string {
  let consonants = '';
  for (const letter of spelling) {
    const sound = SOUNDS[letter] ?? letter;
    if (!'AEIOUH'.includes(letter) && !consonants.endsWith(sound)) consonants += sound;
  }
  return consonants;
}

/** Each word alone and joined to its neighbours, as Abd al Rahman is also Abdalrahman. `to` is exclusive. */
export function runsOf(words: string[]): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (let from = 0; from < words.length; from++) {
    runs.push([from, from + 1]);
    if (from + 2 <= words.length) runs.push([from, from + 2]);
    if (from + 3 <= words.length && (words[from + 1]?.length ?? 0) <= 3) runs.push([from, from + 3]);
  }
  return runs;
}
