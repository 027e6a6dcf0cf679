import { checkDigit } from '@/lib/vision/mrz/check-digits';
import { MRZ_COUNTRIES } from '@/lib/vision/mrz/countries';
import type { Line } from '../print/lines';

/** Where each issuer puts the number in the part that ISO 18013 leaves to it. */
const NUMBER_AT: Record<string, [start: number, end: number]> = { FR: [5, 14], NL: [6, 16] };

/** The one-line code at the foot of some licences. It holds no birth date, so it only bears the print out. */
export function parseLicenceLine(lines: Line[]): { country: string; number: string | null } | null {
  for (const { capitals } of lines) {
    const text = capitals.replaceAll(' ', '');
    const country = /^D1[A-Z\d<]{27}\d$/.test(text) ? MRZ_COUNTRIES[text.slice(2, 5)] : null;
    if (!country || checkDigit(text.slice(0, -1)) !== text.at(-1)) continue;
    const place = NUMBER_AT[country];
    return { country, number: place ? text.slice(...place) : null };
  }
  return null;
}
