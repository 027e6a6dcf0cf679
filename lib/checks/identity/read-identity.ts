import type { DocumentEvidence } from '@/lib/vision/evidence';
import type { Identity } from './identity';
import { parseAamva } from './parse-aamva';
import { parseLicence } from './parse-licence';
import { parseMrz } from './parse-mrz';

/** What one side of a document says, from the most trustworthy source on it. A doubtful MRZ says nothing. */
export function readIdentity({ mrz, barcode, print }: DocumentEvidence, today: string): Identity | null {
  if (mrz && mrz.integrity !== 'doubtful') return parseMrz(mrz, today);
  return (barcode === null ? null : parseAamva(barcode)) ?? parseLicence(print, today);
}

export const isExpired = ({ validUntil }: Identity, today: string): boolean =>
  validUntil !== null && validUntil < today;
