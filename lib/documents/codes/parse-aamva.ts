import { toDate } from '../dates';
import type { Identity } from '../identity';

type Elements = Map<string, string>;

const HEADER = /(?:ANSI ?|AAMVA)\d{6}/;
/** The header lists the subfiles by type. Its offsets are often wrong, and the subfile may not repeat its type. */
const TYPE = /^\d*(DL|ID|EN)/;
const FIRST_ELEMENT = /(?<=\d|DL|ID|EN|[\r\n])D[A-D][A-Z]/;
const PROVINCES = ['AB', 'BC', 'MB', 'NB', 'NL', 'NS', 'NT', 'NU', 'ON', 'PE', 'QC', 'SK', 'YT'];
const GENDERS: Record<string, Identity['gender']> = { 1: 'M', M: 'M', 2: 'F', F: 'F', 9: 'X', X: 'X' };
/** What issuers write for a value that the holder does not have. */
const NOTHING = /^(NONE|UNAVL|UNAVAIL|UNAVAILABLE|N\/A)?$/i;
const SUFFIX = /^(JR|SR|[1-9](ST|ND|RD|TH)|II|III|IV)\.?$/i;

/** The US writes MMDDCCYY; Canada and the first version CCYYMMDD. No month is 19 or 20, so the date tells. */
function parseDate(written: string | undefined): string | null {
  const text = written?.replace(/[-/. ]/g, '');
  const { year, month, day } =
    /^(?<year>(19|20)\d\d)(?<month>\d\d)(?<day>\d\d)$/.exec(text ?? '')?.groups ??
    /^(?<month>\d\d)(?<day>\d\d)(?<year>\d{4})$/.exec(text ?? '')?.groups ??
    {};
  return toDate(Number(year), Number(month), Number(day));
}

/** Each version of the standard moved the names to other elements. */
function parseName(elements: Elements): Pick<Identity, 'firstName' | 'lastName'> {
  const full = elements.get('DAA') ?? '';
  const words = full.split(' ').filter((word) => !SUFFIX.test(word));
  const [family, ...rest] = /[,$]/.test(full) ? full.split(/[,$]/) : [...words.splice(-1), ...words];
  const first = elements.get('DAC') ?? elements.get('DCT');
  const given = first ? [...first.split(','), ...(elements.get('DAD') ?? '').split(',')] : rest;
  const firstName = given
    .map((name) => name.trim())
    .filter((name) => !NOTHING.test(name) && !SUFFIX.test(name));
  return {
    firstName: firstName.join(' ') || null,
    lastName: elements.get('DCS') ?? elements.get('DAB') ?? (family?.trim() || null),
  };
}

function parseAddress(elements: Elements): string | null {
  const postcode = elements
    .get('DAK')
    ?.replace(/^(\d{5})-?(\d{4})$/, '$1-$2')
    .replace(/-0000$/, '');
  const region = [elements.get('DAJ'), postcode].filter(Boolean).join(' ');
  const parts = [elements.get('DAG'), elements.get('DAH'), elements.get('DAI'), region];
  return elements.has('DAG') ? parts.filter(Boolean).join(', ') : null;
}

/** The barcode of a US or Canadian licence or identity card. Null for any other payload. */
export function parseAamva(payload: string): Identity | null {
  const header = HEADER.exec(payload);
  const body = header ? payload.slice(header.index + header[0].length) : '';
  const start = body.search(FIRST_ELEMENT);
  if (start < 0) return null;
  const elements: Elements = new Map();
  for (const line of body.slice(start).split(/[\r\n]+/)) {
    const [id, value] = [
      line.slice(0, 3),
      line
        .slice(3)
        .replace(/[\s,]+$/, '')
        .trim(),
    ];
    // The number is reported as it is written.
    const isEmpty = id === 'DAQ' ? value === '' : NOTHING.test(value);
    if (!isEmpty && !elements.has(id)) elements.set(id, value);
  }
  if (!elements.has('DBB')) return null;

  const [birthDate, expiryDate] = [parseDate(elements.get('DBB')), parseDate(elements.get('DBA'))];
  const isCanadian = elements.get('DCG') === 'CAN' || PROVINCES.includes(elements.get('DAJ') ?? '');
  return {
    source: 'barcode',
    verified: true,
    confidence: 1,
    types: [
      (/(DL|ID|EN)\s*$/.exec(body.slice(0, start)) ?? TYPE.exec(body))?.[1] === 'ID'
        ? 'id_card'
        : 'driver_license',
    ],
    ...parseName(elements),
    isNameTruncated: ['DDE', 'DDF', 'DDG'].some((id) => elements.get(id) === 'T'),
    number: elements.get('DAQ') ?? null,
    country: isCanadian ? 'CA' : 'US',
    nationality: null,
    gender: GENDERS[elements.get('DBC') ?? ''] ?? null,
    address: parseAddress(elements),
    birthDate,
    bornBy: birthDate,
    issueDate: parseDate(elements.get('DBD')),
    expiryDate,
    validUntil: expiryDate,
    hasInvalidDate: birthDate === null,
  };
}
