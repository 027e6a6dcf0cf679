import anyAscii from 'any-ascii';

/** As printed: the year may have two digits or four. */
export interface PrintedDate {
  year: number;
  month: number;
  day: number;
}

/** English and French, one of which every travel document carries. */
const MONTHS = [
  'JAN',
  'FEB|FEV',
  'MAR',
  'APR|AVR',
  'MAY|MAI',
  'JUN|JUIN',
  'JUL|JUIL',
  'AUG|AOU',
  'SEP',
  'OCT',
  'NOV',
  'DEC',
];

const YEAR = '(?<year>(?:19|20)\\d\\d)';
const ANY_YEAR = '(?<year>(?:19|20)\\d\\d|\\d\\d(?!\\d))';
/** The recogniser drops spaces and confuses dots with commas. */
const GAP = '[.,/\\- ] ?';
const SPELLINGS = [
  `(?<!\\d)${YEAR}${GAP}(?<month>\\d\\d)${GAP}(?<day>\\d\\d)(?!\\d)`,
  `(?<day>\\d\\d)${GAP}(?<month>\\d\\d)${GAP}${ANY_YEAR}`,
  `(?<!\\d)(?<day>\\d\\d)(?:${GAP})?(?<month>\\d\\d)(?:${GAP})?${YEAR}(?!\\d)`,
  `(?<day>\\d\\d?) ?(?<month>[A-Z][A-Z/ .]{2,18}?) ?${ANY_YEAR}`,
].map((spelling) => new RegExp(spelling, 'g'));

/** In a pair such as `LIP/JUL` the local name comes first, and may look like another English month. */
function monthNumber(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  const numbers = text
    .split('/')
    .map((name) => MONTHS.findIndex((month) => new RegExp(month).test(name)) + 1);
  return numbers.findLast((number) => number > 0) ?? 0;
}

/** The dates in a line of print, from left to right. All-numeric ones are taken as day before month. */
export function findDates(line: string): PrintedDate[] {
  let rest = anyAscii(line).toUpperCase();
  const found: (PrintedDate & { index: number })[] = [];
  for (const spelling of SPELLINGS) {
    for (const { 0: text, index, groups = {} } of rest.matchAll(spelling)) {
      const [month, day] = [monthNumber(groups.month ?? ''), Number(groups.day)];
      if (Math.min(month, day) < 1 || Math.min(month, day) > 12 || Math.max(month, day) > 31) continue;
      found.push({ year: Number(groups.year), month, day, index });
      rest = rest.replace(text, '#'.repeat(text.length));
    }
  }
  return found.sort((a, b) => a.index - b.index).map(({ year, month, day }) => ({ year, month, day }));
}
