import anyAscii from 'any-ascii';

/** More than any real name has, and few enough to give each a bit in a mask. */
export const MAX_WORDS = 15;

const MINOR = new Set(
  `AL EL UL BIN BEN IBN BINT BINTI OULD DE DEL LA LAS LOS DA DO DOS DAS DI DU VAN VON DER DEN
   JR SR II III IV MR MRS MS DR SIR HAJI HAJJI MULLAH MAULAVI SHEIKH GENERAL COLONEL`.split(/\s+/),
);
const PATRONYMIC = /(VICH|VYCH|VNA|OGLY|KYZY)$/;
const SUFFIX = /,\s*(Jr|Sr|II|III|IV)\.?(?=$|,)/i;

/** Capitals A to Z, in words. A Chinese or Korean character is a word of its own. */
export function toWords(name: string): string[] {
  const ascii = /[^ -~]/.test(name)
    ? anyAscii(name.normalize('NFC').replace(/[\p{sc=Han}\p{sc=Hangul}]/gu, ' $& '))
    : name;
  return (
    ascii
      .toUpperCase()
      .replace(/['`"?\d]/g, '')
      .match(/[A-Z]{1,50}/g) ?? []
  ).slice(0, MAX_WORDS);
}

/** A listed name as it is matched: its words, with a comma after the family name where that is known. */
export function plainName(name: string): string {
  const whole = name.replace(SUFFIX, '');
  const words = toWords(whole);
  const family = whole.includes(',') ? toWords(whole.slice(0, whole.indexOf(','))).length : 0;
  const isSplit = family > 0 && family < words.length;
  return (
    (isSplit ? `${words.slice(0, family).join(' ')},${words.slice(family).join(' ')}` : words.join(' ')) ||
    toWords(name).join(' ')
  );
}

/** A bit for each word from `from` up to `to`. */
export const maskOf = (from: number, to: number): number => (1 << to) - (1 << from);

/** A bit for each word that tells people apart: no particles, titles or initials. */
export function tellingWords(words: string[]): number {
  return words.reduce((mask, word, at) => (word.length > 1 && !MINOR.has(word) ? mask | (1 << at) : mask), 0);
}

/** A bit for each word that may be the family name, where no comma shows it: the last, unless that is a patronymic. */
export function familyWordsOf(words: string[]): number {
  const [telling, all] = [tellingWords(words), maskOf(0, words.length)];
  const last = 31 - Math.clz32(telling & (telling - 1) ? telling : all);
  return PATRONYMIC.test(words[last] ?? '') ? all : 1 << last;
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
