// A listed birth date is `YYYY-MM-DD`, `YYYY-MM` or `YYYY`, two of those joined by " to ", or either after "circa ".

/** How far either way "circa" reaches. */
const CIRCA_YEARS = 3;

export interface BirthEvidence {
  agreement: 'exact' | 'partial' | 'unknown';
  why: string;
}

/** The first and last year that a listed date allows. */
export function yearsOf(listed: string): [first: number, last: number] {
  const margin = listed.startsWith('circa') ? CIRCA_YEARS : 0;
  const years = listed.match(/\d{4}/g) ?? [];
  return [Number(years[0]) - margin, Number(years.at(-1)) + margin];
}

function allows(listed: string, born: string): boolean {
  const [from = '', to = from] = listed.startsWith('circa')
    ? yearsOf(listed).map(String)
    : listed.split(' to ');
  return born >= from.slice(0, born.length) && born.slice(0, to.length) <= to;
}

/** Null when the dates rule each other out. Any one of several listed dates is enough. */
export function compareBirths(born: string | null, listed: string[]): BirthEvidence | null {
  if (!listed.length) return { agreement: 'unknown', why: 'The list gives no birth date.' };
  if (!born) return { agreement: 'unknown', why: 'There was no birth date to compare.' };
  const among = listed.length > 1 ? `, one of ${listed.length} listed` : '';
  const [year, month, day] = born.split('-');
  if (day && listed.includes(born)) return { agreement: 'exact', why: `The birth date is the same${among}.` };

  const partial = (why: string): BirthEvidence => ({ agreement: 'partial', why });
  const fitting = listed.find((date) => allows(date, born));
  if (fitting) return partial(`The birth date fits ${fitting}${among}.`);
  if (listed.includes(`${year}-${day}-${month}`)) return partial('The birth date has day and month swapped.');
  if (listed.includes(`${year}-01-01`))
    return partial('The birth year is the same, and the listed 1 January often stands for an unknown day.');
  return null;
}
