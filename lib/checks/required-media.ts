import { type CheckType, type DocumentType, MEDIA_TYPES, type MediaType } from './vocabulary';

const NEEDS: Record<CheckType, readonly ('document' | 'selfie' | 'head_turn' | 'proof_of_address')[]> = {
  document: ['document'],
  face_match: ['document', 'selfie'],
  liveness: ['selfie'],
  head_turn: ['selfie', 'head_turn'],
  blocklist: [],
  sanctions: [],
  pep: [],
  proof_of_address: ['proof_of_address'],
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
export function requiredMedia(
  { checks, skipsHeadTurn }: { checks: readonly CheckType[]; skipsHeadTurn?: boolean },
  documentType: DocumentType | null,
): MediaType[] {
  const needs = checks.flatMap((check) => NEEDS[check]);
  const isProofAlone = checks.length === 1 && checks[0] === 'proof_of_address';
  if (!needs.includes('document') && !isProofAlone) needs.push('selfie');
  const types = needs.flatMap((need) => (need === 'document' ? SIDES[documentType ?? 'id_card'] : [need]));
  return MEDIA_TYPES.filter((type) => types.includes(type) && !(type === 'head_turn' && skipsHeadTurn));
}

/** The checks that explain which photos are asked for. The others, such as screening, are not the person's to know. */
export function visibleChecks(checks: readonly CheckType[], photos: readonly MediaType[]): CheckType[] {
  return checks.filter(
    (check) =>
      check === 'age' || (NEEDS[check].length > 0 && (check !== 'head_turn' || photos.includes(check))),
  );
}
