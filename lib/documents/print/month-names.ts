import { toPlain } from '@/lib/names/plain-text';

const LANGUAGES = 'en de fr es it pt nl pl tr sv da nb fi cs ro uk ru el'.split(' ');
/** Spellings that the calendar data leaves out, and what the recogniser makes of `ź`. */
const FURTHER: [string, number][] = [
  ['JANNER', 1],
  ['MAERZ', 3],
  ['MRZ', 3],
  ['SEPT', 9],
  ['SETIEMBRE', 9],
  ['PA2DZIERNIKA', 10],
];

function namesIn(language: string, month: 'long' | 'short'): [string, number][] {
  // With a day, since some languages decline the month in a date.
  const format = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, index) => {
    const parts = format.formatToParts(Date.UTC(2001, index, 1));
    return [toPlain(parts.find(({ type }) => type === 'month')?.value ?? ''), index + 1];
  });
}

/** Each month's number by its names, in full and short. Where two languages clash, the earlier one wins. */
export const MONTHS = new Map(
  [
    ...LANGUAGES.flatMap((language) => [...namesIn(language, 'long'), ...namesIn(language, 'short')]),
    ...FURTHER,
  ]
    .filter(([name]) => /^[A-Z].{2}/.test(name))
    .reverse(),
);
