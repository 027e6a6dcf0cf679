/** Letters that ways of writing a name in Latin letters swap: Mikhail, Mihail; Youssef, Jussef. */
const SPELLINGS: Record<string, string> = {
  SHCH: 'S',
  TSCH: 'C',
  DSCH: 'I',
  SCH: 'S',
  TTS: 'C',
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
const UNSOUNDED = /(?<=^|[AEIOU])I(?=E)|(?<=[AEIOU])H$/g;
const SOUNDS: Record<string, string> = { E: 'A', I: 'A', O: 'A', U: 'A', G: 'K', C: 'S', Z: 'S', V: 'F' };
const SOUND_CODES = Uint8Array.from(
  { length: 128 },
  (_, code) => SOUNDS[String.fromCharCode(code)]?.charCodeAt(0) ?? code,
);
/** In a shorter word, other vowels make another name: Li, Lu; Kim, Kam. */
export const MIN_LENGTH_FOR_SOUND = 4;
export const KEY_BITS = 18;

const collapse = (letters: string): string => letters.replace(/(.)\1+/g, '$1');

/** The same for the usual spellings of one name. */
export function spellingOf(word: string): string {
  return collapse(word.replace(SPELLING, (letters) => SPELLINGS[letters] ?? 'K').replace(UNSOUNDED, ''));
}

/** Letters that are read two ways: French CH and J are SH and ZH, and German CH is KH. */
const OTHER_READINGS = [
  ['CH', 'KH'],
  ['KH', 'CH'],
  ['J', 'ZH'],
  ['ZH', 'J'],
] as const;
/** Shorter words would be run together: Zhang, Jang, Yang. */
const MIN_LENGTH_FOR_READINGS = 6;

export function otherSpellingsOf(word: string): string[] {
  if (word.length < MIN_LENGTH_FOR_READINGS) return [];
  return OTHER_READINGS.filter(([from]) => word.includes(from)).map(([from, to]) =>
    spellingOf(word.replaceAll(from, to)),
  );
}

/** With every run of vowels as A, and like consonants as one. */
export function soundOf(spelling: string): string {
  return collapse(spelling.replace(/[EIOUGCZV]/g, (letter) => SOUNDS[letter] ?? letter));
}

/** What the index knows a word by: a hash (FNV-1a) of its sound, or of its spelling if it is short. */
export function keyOf(spelling: string): number {
  const isShort = spelling.length < MIN_LENGTH_FOR_SOUND;
  let hash = 0x811c9dc5;
  for (let at = 0, last = 0; at < spelling.length; at++) {
    const code = isShort ? spelling.charCodeAt(at) : (SOUND_CODES[spelling.charCodeAt(at)] ?? 0);
    if (code !== last) hash = Math.imul(hash ^ code, 0x01000193);
    last = code;
  }
  return ((hash >>> KEY_BITS) ^ hash) & ((1 << KEY_BITS) - 1);
}
