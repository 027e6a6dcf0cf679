import { distance } from 'fastest-levenshtein';
import type { PrintedLine } from '@/lib/vision/evidence';
import { DOCUMENT } from '../limits';
import { latestYear, yearOf } from './dates';
import type { Identity } from './identity';
import { foldName } from './match-name';
import { findDates, type PrintedDate } from './printed-dates';

/** `absent` is no evidence either way: print is often too small, covered or in another script. */
export type Agreement = 'agrees' | 'differs' | 'absent';

/** No document is issued longer than this before it expires, so an earlier date on it is a birth date. */
const MAX_VALIDITY_YEARS = 16;
/** The recogniser gets about this share of a printed word's characters wrong. */
const MISREAD_SHARE = 0.2;

function appearsIn(lines: string[], wanted: string): boolean {
  const allowed = Math.floor(wanted.length * MISREAD_SHARE);
  return lines.some((line) =>
    [...line].some((_, at) => distance(line.slice(at, at + wanted.length), wanted) <= allowed),
  );
}

/** In either order of day and month, since the US puts the month first. */
function isDate({ year, month, day }: PrintedDate, date: string | null): boolean {
  const [fullYear = 0, ...rest] = (date ?? '').split('-').map(Number);
  const isYear = year === (year < 100 ? fullYear % 100 : fullYear);
  return isYear && ([month, day].join() === rest.join() || [day, month].join() === rest.join());
}

function compareBirthDate({ birthDate, expiryDate, validUntil }: Identity, print: PrintedLine[]): Agreement {
  if (!birthDate || !validUntil) return 'absent';
  const asInMrz = birthDate.replaceAll('-', '').slice(2);
  const shows = ({ text }: PrintedLine) =>
    text.includes(asInMrz) || findDates(text).some((date) => isDate(date, birthDate));
  if (print.some(shows)) return 'agrees';

  const others = print
    .filter(({ confidence }) => confidence >= DOCUMENT.minPrintConfidence)
    .flatMap(({ text }) => findDates(text))
    .filter((date) => !isDate(date, expiryDate));
  const age = ({ year }: PrintedDate) =>
    yearOf(validUntil) - (year < 100 ? latestYear(year, yearOf(validUntil)) : year);
  // Besides the expiry a page has two dates, of issue and of birth.
  const hasBoth = new Set(others.map((date) => Object.values(date).join())).size >= 2;
  return hasBoth || others.some((date) => age(date) > MAX_VALIDITY_YEARS) ? 'differs' : 'absent';
}

/** Compares what a code holds with what is printed for people to read. */
export function comparePrint(
  identity: Identity,
  print: PrintedLine[],
): Record<'name' | 'number' | 'birthDate', Agreement> {
  const plain = (text: string) =>
    text
      .toUpperCase()
      .replaceAll('O', '0')
      .replace(/[^A-Z\d]/g, '');
  const hasNumber = appearsIn(
    print.map(({ text }) => plain(text)),
    plain(identity.number ?? '') || '?',
  );
  const words = `${identity.lastName ?? ''} ${identity.firstName ?? ''}`.split(' ').map(foldName);
  const folded = print.map(({ text }) => foldName(text));
  const hasName = words.some((word) => word.length > 1 && appearsIn(folded, word));
  return {
    name: hasName ? 'agrees' : 'absent',
    number: hasNumber ? 'agrees' : 'absent',
    birthDate: compareBirthDate(identity, print),
  };
}
