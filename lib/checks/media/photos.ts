import type {
  DocumentEvidence,
  HeadTurnEvidence,
  PaperEvidence,
  SelfieEvidence,
} from '@/lib/vision/evidence';
import type { Case } from '../decision';
import type { Identity } from '../identity/identity';
import { readIdentity } from '../identity/read-identity';
import { requiredMedia } from '../required-media';
import type { MediaType } from '../vocabulary';

export interface Side {
  type: 'document_front' | 'document_back';
  evidence: DocumentEvidence;
  identity: Identity | null;
}

/** The evidence that a workflow uses, sorted out. A photo left over from another document type is not in it. */
export interface Photos {
  needed: MediaType[];
  selfie: SelfieEvidence | null;
  headTurn: HeadTurnEvidence | null;
  /** The proof of address. */
  paper: PaperEvidence | null;
  front: Side | null;
  back: Side | null;
  /** The side that says who the holder is: one with a machine-readable code before one without. */
  source: (Side & { identity: Identity }) | null;
}

export function sortPhotos(subject: Case): Photos {
  const needed = requiredMedia(subject.workflow, subject.documentType);
  const evidenceOf = (type: MediaType) => (needed.includes(type) ? subject.evidence[type] : null);
  const side = (type: Side['type']): Side | null => {
    const evidence = evidenceOf(type);
    return evidence?.kind === 'document'
      ? { type, evidence, identity: readIdentity(evidence, subject.today) }
      : null;
  };
  const [front, back, selfie] = [side('document_front'), side('document_back'), evidenceOf('selfie')];
  const read = [front, back].filter((side): side is Side & { identity: Identity } => !!side?.identity);
  const source = read.find(({ identity }) => identity.source !== 'print') ?? read[0] ?? null;
  const [headTurn, paper] = [evidenceOf('head_turn'), evidenceOf('proof_of_address')];
  return {
    needed,
    selfie: selfie?.kind === 'selfie' ? selfie : null,
    headTurn: headTurn?.kind === 'head_turn' ? headTurn : null,
    paper: paper?.kind === 'paper' ? paper : null,
    front,
    back,
    source,
  };
}
