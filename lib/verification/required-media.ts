import { type CheckType, type DocumentType, MEDIA_TYPES, type MediaType } from '@/lib/checks/vocabulary';

const NEEDS: Record<CheckType, readonly ('document' | 'selfie')[]> = {
  document: ['document'],
  face_match: ['document', 'selfie'],
  liveness: ['selfie'],
  // Read from the document if there is one, and otherwise estimated from the selfie.
  age: [],
};

const SIDES: Record<DocumentType, readonly MediaType[]> = {
  passport: ['document_front'],
  id_card: ['document_front', 'document_back'],
  driver_license: ['document_front', 'document_back'],
  residence_permit: ['document_front', 'document_back'],
};

export function isDocumentSide(type: MediaType): boolean {
  return SIDES.id_card.includes(type);
}

/** In the order that the page asks for them. Until its type is known, a document has two sides. */
export function requiredMedia(checks: readonly CheckType[], documentType: DocumentType | null): MediaType[] {
  const needs = checks.flatMap((check) => NEEDS[check]);
  if (!needs.includes('document')) needs.push('selfie');
  const types = needs.flatMap((need) => (need === 'document' ? SIDES[documentType ?? 'id_card'] : [need]));
  return MEDIA_TYPES.filter((type) => types.includes(type));
}
