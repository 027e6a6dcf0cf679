import type { MrzReading } from '@/lib/vision/evidence';
import { numberGroup } from '@/lib/vision/mrz/check-digits';
import { MRZ_COUNTRIES } from '@/lib/vision/mrz/countries';
import { charactersAt, FILLER, type Field, type MrzFormat, positionsOf } from '@/lib/vision/mrz/layouts';
import { daysInMonth, expiryYear, pastYear, toDate, yearsBetween } from '../dates';
import type { Identity } from '../identity';
import { isRussianInternal, spellOut, withSeries } from './russian-internal';

/** The older French card holds no expiry in its MRZ, but lasts this long from the month of issue. */
const FRENCH_ID_YEARS = { adult: 15, minor: 10 };

/** What issuers write for the expiry of a card for life. */
const PLACEHOLDER = /^(991231|990101|999999|000000|<<<<<<)$/;

const toWords = (text: string) => text.replaceAll(FILLER, ' ').replace(/ +/g, ' ').trim() || null;

/** `YYMMDD`, where fillers stand for an unknown part: `exact` is then null, and `latest` the last day it can be. */
function parseDate(text: string, toYear: (twoDigits: number, month: number, day: number) => number) {
  const [, yy, mm, dd] = /^(\d\d)(\d\d|<<)(\d\d|<<)$/.exec(text) ?? [];
  if (!yy) return { exact: null, latest: null, isInvalid: /\d/.test(text.slice(0, 2)) };
  // Some issuers write an unknown part as 00.
  const [month, day] = [Number(mm) || null, Number(dd) || null];
  const year = toYear(Number(yy), month ?? 1, day ?? 1);
  const latest = toDate(year, month ?? 12, day ?? daysInMonth(year, month ?? 12));
  return { exact: month && day ? latest : null, latest, isInvalid: latest === null };
}

function typesOf(format: MrzFormat, code: string): Identity['types'] {
  if (code === 'PNRUS') return ['id_card', 'passport'];
  if (format === 'TD3') return ['passport'];
  if (format === 'MRVA' || format === 'MRVB') return ['visa'];
  if (format === 'FRENCH_ID') return ['id_card'];
  return /^(.R|[AC].)/.test(code) ? ['residence_permit', 'id_card'] : ['id_card', 'residence_permit'];
}

function frenchValidity(number: string, bornBy: string | null, today: string): string | null {
  const issued = parseDate(`${number.slice(0, 4)}<<`, (yy, month, day) =>
    pastYear(yy, month, day, today),
  ).latest;
  if (!issued || !bornBy) return null;
  const years = FRENCH_ID_YEARS[yearsBetween(bornBy, issued) >= 18 ? 'adult' : 'minor'];
  const [year = 0, month = 0] = issued.split('-').map(Number);
  return toDate(year + years, month, daysInMonth(year + years, month));
}

export function parseMrz(
  { format, lines, integrity, confidence, nameConfidence }: MrzReading,
  today: string,
): Identity {
  const text = lines.join('');
  const field = (name: Field) => charactersAt(text, positionsOf(format, name));
  const isFrench = format === 'FRENCH_ID';
  const isRussian = isRussianInternal(text);
  const name = field('name') + field('codedName');
  const [surname = '', ...given] = isFrench
    ? [name, field('givenNames')]
    : (isRussian ? spellOut(name) : name).split('<<');
  const checked = charactersAt(text, numberGroup(format, text).positions);
  const number = isRussian ? withSeries(checked, field('optional')) : checked;
  const birth = parseDate(field('birth'), (yy, month, day) => pastYear(yy, month, day, today));
  const written = parseDate(field('expiry'), (yy) => expiryYear(yy, today));
  const isPlaceholder = PLACEHOLDER.test(field('expiry'));
  const expiry = isPlaceholder ? { exact: null, latest: null, isInvalid: false } : written;
  return {
    source: 'mrz',
    verified: integrity === 'verified',
    confidence,
    types: typesOf(format, text.slice(0, 5)),
    firstName: toWords(given.join(FILLER)),
    lastName: toWords(surname),
    isNameTruncated: !(isFrench ? field('givenNames') : name).endsWith(FILLER),
    nameConfidence,
    number: number.replaceAll(FILLER, '') || null,
    country: MRZ_COUNTRIES[field('country')] ?? null,
    nationality: MRZ_COUNTRIES[field(isFrench ? 'country' : 'nationality')] ?? null,
    gender: (['M', 'F', 'X'] as const).find((gender) => gender === field('sex')) ?? null,
    address: null,
    birthDate: birth.exact,
    bornBy: birth.latest,
    issueDate: null,
    expiryDate: expiry.exact,
    validUntil: isFrench ? frenchValidity(number, birth.latest, today) : expiry.latest,
    ...(isPlaceholder && { placeholderExpiry: written.exact ?? '9999-12-31' }),
    hasInvalidDate: birth.isInvalid || expiry.isInvalid,
  };
}
