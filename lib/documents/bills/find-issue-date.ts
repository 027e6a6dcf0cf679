import { toCapitals } from '@/lib/names/plain-text';
import type { PaperLine } from '@/lib/vision/evidence';
import { beside, stacked } from '../print/neighbours';
import { classifyLabel, type Label } from './date-labels';
import { AMOUNT } from './find-addressee';
import { findPaperDates, type PaperDate } from './paper-dates';

export interface IssueDate {
  /** More than one when day and month could be either way round, or the paper gives several. */
  dates: string[];
  /** Null for a date that stands alone, as on a letter. */
  label: string | null;
  source: Source;
  line: PaperLine;
}

/** Best first. A statement is issued no earlier than its period ends, which is not so of a bill. */
const SOURCES = ['issue_label', 'date_label', 'dateline', 'statement_end'] as const;
type Source = (typeof SOURCES)[number];

const SOURCE_OF: Record<Label['kind'], Source | null> = {
  issue: 'issue_label',
  date: 'date_label',
  statement: 'statement_end',
  other: null,
};

/** A label beside its value may be this many times as far away as one above it. */
const ROW_REACH = 8;
/** In line heights. Words any closer to a date are its label, even if we do not know them. */
const LABEL_REACH = 6;
/** "Berlin, den", "Paris, le", "Friday", or nothing. */
const DATELINE = /^([A-Z .'-]{2,30}, ?(DEN|LE|A|LI|DNIA)?|[A-Z]{3,6}DAY)? *$/;
/** The start of a period that has no year of its own: "21 Apr -", "May 1 to", "01.05. bis". */
const RANGE_START = /(?<!\d)\d\d?(?:[A-Z .]{0,12}) ?(-+|TO|THROUGH|BIS|AU|AL|T\/M) *$/;
const RANGE_END = /^ *(-+|TO|THROUGH|BIS|AU|AL?|T\/M) *$/;

/** "Page 1 of 5", which makes its line a running header. */
const PAGE_NUMBER =
  /(?:PAGE|SEITE|PAGINA|STRONA|BLATT) ?\d\d? ?(?:OF|VON|SUR|DE|DI|VAN|Z|\/) ?\d\d?(?![\d./])/;
/** Words that join a date to the title over it, and are no label themselves. */
const JOINING = /^ *(FOR|FROM|AS OF|AS AT|DU|AU|VOM|DEL|DAL|VAN) *$/;
/** The other headings of a table of transactions. */
const LEDGER =
  /DESCRI|DETAILS|TRANSACTION|OPERA[TCZ]ION|LIBELLE|BALANCE|DEBIT|CREDIT|DEPOSIT|WITHDRAW|BUCHUNG|VERWENDUNG|CONCEPTO|OMSCHRIJVING|SALDO/;

const headsLedger = (label: PaperLine, lines: PaperLine[]): boolean =>
  lines.some(
    ({ page, y, text }) =>
      page === label.page && Math.abs(y - label.y) < label.height / 2 && LEDGER.test(toCapitals(text)),
  );

function isInRunningHeader({ before, after }: PaperDate): boolean {
  const words = `${before} ${after}`;
  return PAGE_NUMBER.test(words) && !/[A-Z\d]/.test(words.replace(PAGE_NUMBER, ''));
}

const isDated = (line: PaperLine | undefined) => !!line && findPaperDates(line.text).length > 0;
const startsWithDate = (line: PaperLine | undefined) => !!line && findPaperDates(line.text)[0]?.before === '';

function labelAround(line: PaperLine, lines: PaperLine[]): (Label & { text: string }) | null {
  const [left, above] = [beside(line, 'left', lines), stacked(line, 'above', lines)];
  const isAboveNearer = left && above && (line.y - above.y) * ROW_REACH < line.left - left.right;
  for (const other of isAboveNearer ? [above, left] : [left, above]) {
    const label = other && !isDated(other) && classifyLabel(other.text);
    // "Date" over a column of dates heads a table of transactions.
    const isHeading =
      other === above &&
      (startsWithDate(stacked(line, 'below', lines)) ||
        (!!other && !!label && label.kind === 'date' && headsLedger(other, lines)));
    if (other && label && !isHeading) return { ...label, text: other.text };
  }
  return null;
}

function standsAlone({ before, after }: PaperDate, line: PaperLine, lines: PaperLine[]): boolean {
  const [left, above] = [beside(line, 'left', lines), stacked(line, 'above', lines)];
  const hasLabel =
    [left, above].some((other) => other?.text.endsWith(':')) ||
    // A letter's date may follow a postcode or a reference, but words alone over it are a label.
    (above && !/\d/.test(above.text)) ||
    (left && line.left - left.right < line.height * LABEL_REACH);
  const isInTable =
    [above, stacked(line, 'below', lines)].some(startsWithDate) ||
    AMOUNT.test(beside(line, 'right', lines)?.text ?? '');
  return DATELINE.test(before) && /^[ .R]*$/.test(after) && !hasLabel && !isInTable;
}

function candidatesIn(line: PaperLine, lines: PaperLine[]) {
  const dates = findPaperDates(line.text);
  return dates.flatMap((date, index) => {
    const isRangeEnd = RANGE_START.test(date.before) || (index > 0 && RANGE_END.test(date.before));
    if (index < dates.length - 1 && RANGE_END.test(date.after)) return [];
    const words = isRangeEnd ? (dates[0]?.before ?? '').replace(/\d.*/, '') : date.before;
    const own = classifyLabel(words);
    const isBare = (!/[A-Z]{2}/.test(words) || JOINING.test(words)) && (index === 0 || isRangeEnd);
    const label = own ? { ...own, text: words } : isBare ? labelAround(line, lines) : null;
    const source = label
      ? SOURCE_OF[label.kind]
      : isInRunningHeader(date) || standsAlone(date, line, lines)
        ? 'dateline'
        : null;
    return source && (!isRangeEnd || source === 'statement_end') ? [{ date, line, label, source }] : [];
  });
}

/** Which way round a date is, if the paper shows it: by its other dates, or else by its language. */
function readingsOf(date: PaperDate, label: Label | null, lines: PaperLine[]): string[] {
  const alike = lines
    .flatMap(({ text }) => findPaperDates(text))
    .filter(({ separator }) => separator === date.separator);
  const hasDayFirst = alike.some(({ monthFirst }) => !monthFirst);
  const hasMonthFirst = alike.some(({ dayFirst }) => !dayFirst);
  // Spanish and French put the month first only in North America.
  const isDayFirstLanguage = label?.isEnglish === false && !lines.some(({ text }) => /(?<!R)\$/.test(text));
  if (date.dayFirst && !hasMonthFirst && (hasDayFirst || isDayFirstLanguage)) return [date.dayFirst];
  if (date.monthFirst && hasMonthFirst && !hasDayFirst) return [date.monthFirst];
  return [date.dayFirst, date.monthFirst].filter((reading) => reading !== null);
}

/** Never a due date, a billing period or a transaction's date: with only those, there is none. */
export function findIssueDate(lines: PaperLine[]): IssueDate | null {
  const candidates = lines.flatMap((line) => candidatesIn(line, lines));
  // A bare date on a later page is more likely a payment's than the paper's.
  const turn = ({ source, line }: (typeof candidates)[number]) => (source === 'issue_label' ? 0 : line.page);
  const [best] = candidates.toSorted(
    (a, b) => turn(a) - turn(b) || SOURCES.indexOf(a.source) - SOURCES.indexOf(b.source),
  );
  if (!best) return null;
  const rivals = candidates.filter(
    ({ source, line }) => source === best.source && line.page === best.line.page,
  );
  return {
    dates: [...new Set(rivals.flatMap(({ date, label }) => readingsOf(date, label, lines)))].sort(),
    label: best.label?.text.replace(/^[\s,;|-]+|[\s:]+$/g, '') ?? null,
    source: best.source,
    line: best.line,
  };
}
