import type { DocumentReading } from '@/lib/documents/read-document';
import type { FaceTemplate } from '@/lib/vision/evidence';
import type { Case } from './decision';
import { isSure } from './document-assurance';
import { sortPhotos } from './media/photos';

/** What the same person or document would be known by in another verification. */
export interface Identifiers {
  face: FaceTemplate | null;
  document: string | null;
}

/** The same however the number was printed, and with O and I, which reads confuse with digits, as 0 and 1. */
export function documentIdentifier(reading: DocumentReading | null): string | null {
  // What passes for the number on an unknown card may be anybody's.
  const identity = reading && isSure(reading) ? reading.identity : null;
  const number = identity?.number
    ?.toUpperCase()
    .replace(/[^A-Z\d]/g, '')
    .replaceAll('O', '0')
    .replaceAll('I', '1');
  return number ? `${identity?.country ?? ''} ${number}` : null;
}

/** The face is the selfie's, or the portrait's when there is no selfie. */
export function identifiersOf(subject: Case): Identifiers {
  const { selfie, front, source } = sortPhotos(subject);
  return {
    face: (selfie?.face ?? front?.evidence.portrait ?? subject.credential?.portrait)?.template ?? null,
    document: documentIdentifier(source),
  };
}
