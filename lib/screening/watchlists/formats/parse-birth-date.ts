import anyAscii from 'any-ascii';
import { daysInMonth } from '@/lib/documents/dates';

const LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'nl', 'pt'];
const simplify = (word: string): string => anyAscii(word).toLowerCase().replace(/\W/g, '');

const MONTHS = new Map<string, number>([
  ['sept', 9],
  ['mrz', 3],
]);
for (const language of LANGUAGES) {
  for (const month of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
    for (let at = 0; at < 12; at++) MONTHS.set(simplify(format.format(Date.UTC(2000, at))), at + 1);
  }
}

/** Spreadsheets add midnight to a date. */
export const withoutTime = (text: string): string => text.replace(/[T ]\d{1,2}:\d\d.*$/, '');

function toIso(year: number, month: number, day: number): string | null {
  if (year < 1000 || month > 12 || (day && (!month || day > daysInMonth(year, month)))) return null;
  // Some publishers write an unknown part as 00.
  return [year, month, day]
    .filter(Boolean)
    .map((part) => String(part).padStart(2, '0'))
    .join('-');
}

function parseOne(text: string): string | null {
  const numeric =
    /^(\d{4})(?:[-/.年] ?(\d\d?)(?:[-/.月] ?(\d\d?)[.日]?)?)?$/.exec(text) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (numeric) return toIso(Number(numeric[1]), Number(numeric[2] ?? 0), Number(numeric[3] ?? 0));
  const monthAndYear = /^(\d\d?)[-/.](\d{4})$/.exec(text);
  if (monthAndYear) return toIso(Number(monthAndYear[2]), Number(monthAndYear[1]), 0);

  const [month, otherMonth] = (text.match(/\p{L}+/gu) ?? []).flatMap(
    (word) => MONTHS.get(simplify(word)) ?? [],
  );
  const numbers = text.match(/\d+/g) ?? [];
  const year = numbers.find(({ length }) => length === 4);
  const day = numbers.find(({ length }) => length <= 2);
  if (!month || otherMonth || !year || numbers.length > (day ? 2 : 1)) return null;
  return toIso(Number(year), month, Number(day ?? 0));
}

/** The form that `compareBirths` takes, from any form that can be read only one way. */
export function parseBirthDate(text: string): string | null {
  const exact = text.replace(/^(circa|ca?\.|approx(imately|\.)?|about|~)\s*/i, '');
  const ends = withoutTime(exact)
    .split(/ to |(?<=^\d{4}) ?[-–/] ?(?=\d{4}$)/i)
    .map(parseOne);
  if (ends.length > 2 || ends.includes(null)) return null;
  return (exact === text ? '' : 'circa ') + ends.sort().join(' to ');
}
