import type { DocumentEvidence } from '@/lib/vision/evidence';
import { joinReadings } from './agreement/join-readings';
import { parseAamva } from './codes/parse-aamva';
import { parseMrz } from './codes/parse-mrz';
import type { Identity } from './identity';
import { toLines } from './print/lines';
import { readFront } from './print/read-front';

/** A doubtful MRZ says nothing. */
export function readCode({ mrz, barcode }: DocumentEvidence, today: string): Identity | null {
  if (mrz && mrz.integrity !== 'doubtful') return parseMrz(mrz, today);
  return barcode === null ? null : parseAamva(barcode);
}

/** What one side of a document says, from the most trustworthy source on it. */
export function readIdentity(side: DocumentEvidence, today: string): Identity | null {
  const code = readCode(side, today);
  return code ? joinReadings(code, toLines(side.print), today) : readFront(side.print, today);
}
