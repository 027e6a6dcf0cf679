import { toCapitals } from '@/lib/names/plain-text';
import { toDate } from '../dates';
import { MONTHS } from '../print/month-names';

export interface PaperDate {
  /** The date that it is in each order of day and month; null where the calendar has none. */
  dayFirst: string | null;
  monthFirst: string | null;
  /** What parts the numbers when only their order tells day from month, and otherwise null. */
  separator: string | null;
  /** The line's text, in capitals, back to the date before this one and on to the next. */
  before: string;
  after: string;
}

const NAME = `(?<name>${[...MONTHS.keys()].sort((a, b) => b.length - a.length).join('|')})`;
const DAY = '(?<day>[0-3]?\\d) ?(?:ST|ND|RD|TH|ER)?';
const YEAR = '(?<year>(?:19|20)\\d\\d)';
const ANY_YEAR = '(?<year>(?:19|20)\\d\\d|\\d\\d(?!\\d|[.,:]\\d))';
/** Any space may be missing. */
const GAP = "[ .,/'-]{0,3}";
const OF = `${GAP}(?:(?:DAY ?OF|OF|DEL?)${GAP})?`;
/** A date is not the middle of a longer number, such as an account's. */
const [START, END] = ['(?<!\\d[./-]?)', '(?![./]?\\d)'];
const SPELLINGS = [
  `${START}${YEAR} ?(?<mark>[./-]) ?(?<month>\\d\\d?) ?\\k<mark> ?(?<day>\\d\\d?)(?!\\d)`,
  `${YEAR} ?NIAN ?(?<month>\\d\\d?) ?YUE ?(?<day>\\d\\d?) ?RI`,
  `${START}(?<day>\\d\\d?) ?(?<separator>[./-]) ?(?<month>\\d\\d?) ?\\k<separator> ?(?<year>(?:19|20)\\d\\d|\\d\\d${END})`,
  `(?<!\\d)${DAY}${OF}${NAME}${OF}${YEAR}`,
  `${NAME}${GAP}${DAY}${GAP}${YEAR}`,
  `(?<!\\d)${DAY}${GAP}${NAME}${GAP}${ANY_YEAR}`,
].map((spelling) => new RegExp(spelling, 'g'));

/** The recogniser takes 0 for O among digits, the reverse in a word, and a dot for a comma. */
const repair = (capitals: string) =>
  capitals
    .replace(/(?<=\d)O(?![A-Z])|(?<![A-Z])O(?=\d)/g, '0')
    .replace(/0(?=CT|KT|TT|UT)|(?<=N)0(?=V)/g, 'O')
    .replace(/(?<!\d)(\d\d?)[.,](\d\d)[.,](?=20\d\d)/g, '$1.$2.');

function toReadings({ year, month, day, name, separator }: Partial<Record<string, string>>) {
  const fullYear = Number(year) + (year?.length === 2 ? 2000 : 0);
  const [first, second] = [Number(day), name ? (MONTHS.get(name) ?? 0) : Number(month)];
  const dayFirst = toDate(fullYear, second, first);
  const monthFirst = separator ? toDate(fullYear, first, second) : dayFirst;
  return { dayFirst, monthFirst, separator: separator ?? null };
}

/** The dates in a line of a bill, from left to right. */
export function findPaperDates(line: string): PaperDate[] {
  const text = repair(toCapitals(line));
  let rest = text;
  const found: (ReturnType<typeof toReadings> & { start: number; end: number })[] = [];
  for (const spelling of SPELLINGS) {
    // Again after each find, since the end of one date can hide the start of the next.
    for (let isNew = true; isNew; ) {
      isNew = false;
      for (const { 0: match, index: start, groups = {} } of rest.matchAll(spelling)) {
        const readings = toReadings(groups);
        if (!readings.dayFirst && !readings.monthFirst) continue;
        const end = start + match.length;
        found.push({ ...readings, start, end });
        rest = rest.slice(0, start) + '#'.repeat(match.length) + rest.slice(end);
        isNew = true;
      }
    }
  }
  return found
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, ...readings }, index) => ({
      ...readings,
      before: text.slice(found[index - 1]?.end ?? 0, start),
      after: text.slice(end, found[index + 1]?.start),
    }));
}
