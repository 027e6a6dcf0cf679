import { toCapitals } from '@/lib/names/plain-text';
import { expiryYear, pastYear, toDate } from '../dates';
import { MONTHS } from './month-names';

/** As printed: the year may have two digits or four. */
export interface PrintedDate {
  year: number;
  month: number;
  day: number;
  /** Only their order tells the day from the month. */
  isNumeric: boolean;
  /** Where it stands in the line's capitals. */
  start: number;
  end: number;
}

/** English and French, one of which every travel document carries. */
const ICAO_MONTHS = 'JAN FEB|FEV MAR APR|AVR MAY|MAI JUN|JUIN JUL|JUIL AUG|AOU SEP OCT NOV DEC'
  .split(' ')
  .map((names) => new RegExp(`.*(?:${names})`));

const YEAR = '(?<year>(?:19|20)\\d\\d)';
const ANY_YEAR = '(?<year>(?:19|20)\\d\\d|\\d\\d(?!\\d))';
/** The recogniser drops spaces and confuses dots with commas. */
const GAP = '[.,/\\- ] ?';
/** In one language or several. The stroke between them may be read as 1 or 7, and Korea puts a numeral first. */
const NAME = '(?:\\d\\d? ?/)?(?<name>[A-Z](?:[A-Z/ .]|[17](?=[A-Z])){2,18}?)';
const SPELLINGS = [
  `(?<!\\d[./-]?)${YEAR}${GAP}(?<month>\\d\\d)${GAP}(?<day>\\d\\d)(?!\\d)`,
  `(?<first>\\d\\d)${GAP}(?<month>\\d\\d)${GAP}(?<year>(?:19|20)\\d\\d|\\d\\d(?!\\d)|(?!19|20)\\d\\d(?=\\d[A-Z]))`,
  `(?<!\\d)(?<first>\\d\\d)(?:${GAP})?(?<month>\\d\\d)(?:${GAP})?${YEAR}(?!\\d)`,
  `(?<!\\d)${YEAR}[/-](?<name>[A-Z]{3})[/-](?<day>\\d\\d)`,
  `(?<day>\\d\\d?)[ .-]{0,2}${NAME}[ -]?${ANY_YEAR}`,
  `(?<name>[A-Z]{3,9})[ .]{0,2}(?<day>\\d\\d?)[, ]{1,2}${YEAR}`,
].map((spelling) => new RegExp(spelling, 'g'));

/** In a pair such as `LIP/JUL` the local name comes first, and may look like another English month. */
function monthNamed(name: string): number {
  const ends = ICAO_MONTHS.map((month) => month.exec(name)?.[0].length ?? 0);
  const last = Math.max(...ends);
  return last > 0 ? ends.indexOf(last) + 1 : (MONTHS.get(name.split(/[/ .]/)[0] as string) ?? 0);
}

/** The recogniser takes 0 for O or Q among digits, and the reverse in a month. Keeps the length. */
export const mendDigits = (capitals: string): string =>
  capitals
    .replace(/(?<=\d)[OQ](?![A-Z]{2})|(?<![A-Z])O(?=\d)/g, '0')
    .replace(/0(?=CT|KT)|(?<=N)0(?=V)/g, 'O');

/** The dates in a line of print, from left to right. All-numeric ones are taken as day before month. */
export function findDates(line: string): PrintedDate[] {
  let rest = mendDigits(toCapitals(line));
  const found: PrintedDate[] = [];
  for (const spelling of SPELLINGS) {
    for (const { 0: text, index: start, groups = {} } of rest.matchAll(spelling)) {
      const month = groups.name ? monthNamed(groups.name) : Number(groups.month);
      const day = Number(groups.day ?? groups.first);
      if (Math.min(month, day) < 1 || Math.min(month, day) > 12 || Math.max(month, day) > 31) continue;
      found.push({
        year: Number(groups.year),
        month,
        day,
        isNumeric: !!groups.first,
        start,
        end: start + text.length,
      });
      rest = rest.replace(text, '#'.repeat(text.length));
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

/** Null when the calendar has no such day. A year of two digits is in the past for a birth, and otherwise near today. */
export function resolveDate(
  printed: PrintedDate,
  today: string,
  { isBirth = false, isMonthFirst = false } = {},
): string | null {
  const isSwapped = printed.isNumeric && (isMonthFirst ? printed.day <= 12 : printed.month > 12);
  const [month, day] = isSwapped ? [printed.day, printed.month] : [printed.month, printed.day];
  if (printed.year >= 100) return toDate(printed.year, month, day);
  return toDate(
    isBirth ? pastYear(printed.year, month, day, today) : expiryYear(printed.year, today),
    month,
    day,
  );
}
