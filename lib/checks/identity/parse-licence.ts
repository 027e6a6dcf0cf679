import type { PrintedLine } from '@/lib/vision/evidence';
import { DOCUMENT } from '../limits';
import { expiryYear, pastYear, toDate } from './dates';
import type { Identity } from './identity';
import { licenceCountry } from './licence-countries';
import { findDates, type PrintedDate } from './printed-dates';

/** The numbers that Directive 2006/126/EC gives to the fields. The UK uses them too. */
const FIELD = {
  surname: '1',
  given: '2',
  birth: '3',
  issue: '4a',
  expiry: '4b',
  issuer: '4c',
  number: '5',
  address: '8',
};

/** A plain number starts its line, and 4a to 4d and 5 may follow another field on the same one. */
const MARKER = /^([1235789])(?:[.,:)] ?| |$|(?=[A-Z]{2}))|(4 ?[a-d])(?:[.,:)] ?| |$|(?=\d\d))| (5)\. /g;
/** Surname, then the birth date as decade, month (plus 50 for women), day and year. */
const UK_NUMBER = /^([A-Z9]{5}(\d)([0156]\d)(\d\d)(\d)[A-Z9]{2}\d[A-Z]{2})(\d\d)?$/;
/** North American cards number their fields alike, but may put the month first. Their barcode is read instead. */
const NORTH_AMERICAN = /DRIVER'?S? ?LICEN|IDENTIFICATION ?CARD|(DOB|EXP)[A-Z/:. ]{0,6}\d\d/i;

function splitFields(print: PrintedLine[]): Map<string, PrintedLine> {
  const fields = new Map<string, PrintedLine>();
  let open: string | undefined;
  for (const { text, confidence } of print) {
    const markers = [...text.matchAll(MARKER)];
    const last = open === undefined ? undefined : fields.get(open);
    // A number and its value may be seen as two lines, and an address runs over several.
    if (last && markers.length === 0 && (last.text === '' || open === FIELD.address)) {
      Object.assign(last, { text: last.text === '' ? text : `${last.text}, ${text}`, confidence });
    }
    for (const [index, marker] of markers.entries()) {
      open = (marker[1] ?? marker[2] ?? marker[3])?.replace(' ', '') as string;
      const value = text.slice(marker.index + marker[0].length, markers[index + 1]?.index).trim();
      if (!fields.has(open)) fields.set(open, { text: value, confidence });
    }
  }
  return fields;
}

function fullDate(printed: PrintedDate | undefined, toYear: (date: PrintedDate) => number): string | null {
  return printed
    ? toDate(printed.year < 100 ? toYear(printed) : printed.year, printed.month, printed.day)
    : null;
}

/** Whether a UK number encodes another birth date than the printed one. */
function contradictsBirth(number: string, birthDate: string): boolean {
  const [, , decade, month, day, year] = UK_NUMBER.exec(number) ?? [];
  return (
    !!decade && !birthDate.endsWith(`${decade}${year}-${String(Number(month) % 50).padStart(2, '0')}-${day}`)
  );
}

/** The front of a UK or EU driving licence. Null unless its main fields were all read with confidence. */
export function parseLicence(print: PrintedLine[], today: string): Identity | null {
  if (print.some(({ text }) => NORTH_AMERICAN.test(text))) return null;
  const fields = splitFields(print);
  const value = (name: keyof typeof FIELD) => fields.get(FIELD[name])?.text || null;
  const dateIn = (name: keyof typeof FIELD) => findDates(value(name) ?? '')[0];
  const inPast = ({ year, month, day }: PrintedDate) => pastYear(year, month, day, today);
  const birthDate = fullDate(dateIn('birth'), inPast);
  const expiryDate = fullDate(dateIn('expiry'), ({ year }) => expiryYear(year, today));
  const needed = [FIELD.surname, FIELD.birth, FIELD.expiry, FIELD.number];
  const confidence = Math.min(...needed.map((field) => fields.get(field)?.confidence ?? 0));
  const number = value('number')?.replaceAll(' ', '').toUpperCase();
  if (!birthDate || !expiryDate || !number || confidence < DOCUMENT.minPrintConfidence) return null;
  if (contradictsBirth(number, birthDate)) return null;

  const titles = print.map(({ text }) => text).filter((text) => !/^\d/.test(text));
  const ukNumber = UK_NUMBER.exec(number)?.[1];
  return {
    source: 'print',
    verified: false,
    confidence,
    types: ['driver_license'],
    firstName:
      value('given')
        ?.toUpperCase()
        .replace(/^(MRS?|MISS|MS|DR) /, '') ?? null,
    lastName: value('surname')?.toUpperCase() ?? null,
    isNameTruncated: false,
    number: ukNumber ?? number,
    country: ukNumber ? 'GB' : licenceCountry([...titles, value('issuer') ?? '']),
    nationality: null,
    gender: null,
    address: value('address'),
    birthDate,
    bornBy: birthDate,
    issueDate: fullDate(dateIn('issue'), ({ year }) => expiryYear(year, today)),
    expiryDate,
    validUntil: expiryDate,
    hasInvalidDate: false,
  };
}
