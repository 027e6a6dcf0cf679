import anyAscii from 'any-ascii';

/** Unaccented capitals. Symbols such as `£` and `°` become spaces instead of being spelled out. */
export const toCapitals = (text: string): string =>
  anyAscii(text.replace(/[\p{Sc}\p{So}ºª]/gu, ' ')).toUpperCase();

/** Only letters and digits, since the recogniser may drop any space or mark. */
export const toPlain = (text: string): string => toCapitals(text).replace(/[^A-Z\d]/g, '');

/** The same for characters that the recogniser confuses. It reads `ó` as 6. Keeps the length. */
export const toShape = (plain: string): string => plain.replace(/[06]/g, 'O').replace(/[1L]/g, 'I');

/** A pattern for any of these phrases, listed with commas, as they look in `toShape(toPlain(…))`. */
export const anyPhrase = (...lists: string[]): string =>
  `(?:${lists
    .flatMap((list) => list.split(','))
    .map((phrase) => toShape(toPlain(phrase)))
    .sort((a, b) => b.length - a.length)
    .join('|')})`;
