import type { DocumentEvidence } from '@/lib/vision/evidence';
import type { Identity } from '../identity';
import { parseAamva } from './parse-aamva';
import { parseMrz } from './parse-mrz';

/** What a side's MRZ or barcode says. A doubtful MRZ says nothing. */
export function readCode({ mrz, barcode }: DocumentEvidence, today: string): Identity | null {
  if (mrz && mrz.integrity !== 'doubtful') return parseMrz(mrz, today);
  return barcode === null ? null : parseAamva(barcode);
}
