import { readCode } from '@/lib/documents/codes/read-code';
import { readCredential } from '@/lib/documents/credential';
import type { Identity } from '@/lib/documents/identity';
import { type DocumentReading, readDocument } from '@/lib/documents/read-document';
import type { DocumentEvidence, MotionEvidence, PaperEvidence, SelfieEvidence } from '@/lib/vision/evidence';
import { type ClipType, isClip, type MediaType } from '@/lib/vocabulary/terms';
import type { Case } from '../decision';
import { type Answered, type ClipVerdict, judgeClip } from '../motion/judge-clip';
import { mediaInUse } from '../required-media';

export interface Side {
  type: 'document_front' | 'document_back';
  evidence: DocumentEvidence;
  /** What its code says. */
  code: Identity | null;
}

export interface JudgedClip extends ClipVerdict {
  type: ClipType;
  evidence: MotionEvidence;
  asked: Answered['turns'];
}

/** The evidence that a workflow uses, sorted out. A photo left over from another document type is not in it. */
export interface Photos {
  needed: MediaType[];
  selfie: SelfieEvidence | null;
  clip: JudgedClip | null;
  /** The proof of address. */
  paper: PaperEvidence | null;
  front: Side | null;
  back: Side | null;
  /** What the sides say together, or a wallet's credential. */
  source: DocumentReading | null;
}

/** Stored evidence of a head turn that is of another kind holds too little to judge, and counts as none. */
function sortClip({ evidence: all, challenge }: Case, needed: MediaType[]): JudgedClip | null {
  const type = needed.find(isClip);
  const evidence = type && all[type];
  if (!type || evidence?.kind !== 'motion' || !challenge) return null;
  const selfie = all.selfie?.kind === 'selfie' ? all.selfie.face : null;
  return {
    type,
    evidence,
    asked: challenge.turns,
    ...judgeClip(evidence, selfie?.template ?? null, type, challenge),
  };
}

export function sortPhotos(subject: Case): Photos {
  const needed = mediaInUse(subject.workflow, subject.documentType, Object.keys(subject.evidence));
  const evidenceOf = (type: MediaType) => (needed.includes(type) ? subject.evidence[type] : null);
  const side = (type: Side['type']): Side | null => {
    const evidence = evidenceOf(type);
    return evidence?.kind === 'document' ? { type, evidence, code: readCode(evidence, subject.today) } : null;
  };
  const [front, back, selfie] = [side('document_front'), side('document_back'), evidenceOf('selfie')];
  const source = subject.credential
    ? readCredential(subject.credential)
    : readDocument(front?.evidence ?? null, back?.evidence ?? null, subject.today);
  const paper = evidenceOf('proof_of_address');
  return {
    needed,
    selfie: selfie?.kind === 'selfie' ? selfie : null,
    clip: sortClip(subject, needed),
    paper: paper?.kind === 'paper' ? paper : null,
    front,
    back,
    source,
  };
}
