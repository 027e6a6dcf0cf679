import { toCapitals, toPlain } from '@/lib/names/plain-text';
import { COUNTRIES, FILLERS, JOINED_KIND, SPACED_POSTCODE, spellingsOf } from './address-words';

export interface AddressParts {
  /** The words of each part up to the street's, such as the flat. */
  street: string[][];
  /** The town, the region, and so on. */
  places: string[][];
  postcode: string | null;
}

/** A house number is shorter, but for some American ones, which come before their street. */
const isPostcode = (word: string) =>
  word.length >= 4 && /^\d+$|\d.*[A-Z]{2}$|\d[A-Z]\d/.test(word) && !/^\d+(ST|ND|RD|TH)$/.test(word);

/** The same on both sides of a comparison: `#4` is a flat, and "No. 12" is 12. */
export const tidyAddress = (text: string): string =>
  toCapitals(text.replace(/\bn[°º]/gi, ' '))
    .replaceAll('#', ' APT ')
    .replace(/\b(APT|APARTMENT|FLAT|UNIT|SUITE)\W+APT\b/g, '$1')
    .replace(/\b(?:NO|NR)\b\W*(?=\d)/g, '');

function wordsOf(part: string): string[] {
  return part
    .replace(/\b(\d{5})-\d{4}\b/, '$1')
    .replace(SPACED_POSTCODE, toPlain)
    .replace(/\b(\d{1,3}) ([A-D])$/, '$1$2')
    .replace(/\b(?:D|F|SE|CH|PL)-(?=\d{4})/, '')
    .replace(JOINED_KIND, ' $1')
    .replaceAll("'", '')
    .split(/[^A-Z\d]+/)
    .filter(Boolean);
}

function withoutCountry(parts: string[][]): string[][] {
  const last = parts.at(-1) ?? [];
  const start = last.findIndex((_, from) => COUNTRIES.has(last.slice(from).join('')));
  // In a part of its own or after a postcode: "New Jersey" ends in a country too.
  const isCountry = (start === 0 && parts.length > 1) || /\d/.test(last[start - 1] ?? '');
  return isCountry ? [...parts.slice(0, -1), last.slice(0, start)] : parts;
}

/** An address as the integrator typed it, on one line or several. */
export function splitAddress(address: string): AddressParts {
  const typed = address
    // A number in a part of its own belongs to its street: "Calle Mayor, 12", "8, rue Haute".
    .replace(/^(\d{1,4}[a-z]?),|, *((?:n[°ºo]\.? *)?\d{1,3}[a-z]?) *(?=,|$)/gi, ' $1$2 ')
    .split(/[,;\r\n]+/)
    .map((part) => wordsOf(tidyAddress(part).trim()));
  const parts = withoutCountry(typed.filter((words) => words.length > 0));
  const postcode = parts.flat().slice(1).findLast(isPostcode) ?? null;
  const rest = parts.map((words) => words.filter((word) => word !== postcode && !FILLERS.has(word)));
  const isStreet = (words: string[]) =>
    words.some((word) => /\d/.test(word)) || (words.length > 1 && spellingsOf(words.at(-1) ?? '').length > 1);
  const end = Math.max(0, rest.findLastIndex(isStreet)) + 1;
  const filled = (some: string[][]) => some.filter((words) => words.length > 0);
  return { street: filled(rest.slice(0, end)), places: filled(rest.slice(end)), postcode };
}
