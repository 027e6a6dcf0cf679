import { distance } from 'fastest-levenshtein';
import type { DocumentEvidence } from '@/lib/vision/evidence';
import type { Case, Decision } from '../decision';
import { DOCUMENT } from '../limits';
import type { MediaProblem } from '../vocabulary';
import type { Photos, Side } from './photos';
import { explainMissing, findImageProblem, hasGlare } from './side-problem';

function showSameSide(a: DocumentEvidence, b: DocumentEvidence): boolean {
  const textOf = ({ print, mrz, barcode }: DocumentEvidence) =>
    [...print.map(({ text }) => text), ...(mrz?.lines ?? []), barcode ?? ''].join('').replaceAll(' ', '');
  const [first, second] = [textOf(a), textOf(b)];
  const length = Math.max(first.length, second.length);
  return length >= DOCUMENT.minCharacters && 1 - distance(first, second) / length >= DOCUMENT.sameText;
}

function findReadingProblem(
  { type, evidence, identity }: Side,
  { documentType, workflow, retaken }: Case,
): MediaProblem | null {
  if (identity?.country && workflow.countries?.includes(identity.country) === false)
    return 'country_not_accepted';
  if (identity) return identity.types.some((read) => read === documentType) ? null : 'wrong_document_type';
  // Every passport has an MRZ. Many cards have none, or have it on the other side.
  const shouldHaveBeenRead = documentType === 'passport' || evidence.mrz !== null;
  const problem = shouldHaveBeenRead
    ? explainMissing(evidence, 'document_unreadable')
    : findImageProblem(evidence);
  // When a retake is good and still unreadable, the fault is the document's or ours, and a person should look.
  return problem === 'document_unreadable' && retaken?.includes(type) ? null : problem;
}

function findPortraitProblem({ type, evidence }: Side, { workflow }: Case): MediaProblem | null {
  if (type !== 'document_front' || !workflow.checks.includes('face_match')) return null;
  // Check digits can vouch for a soft MRZ, but nothing vouches for a soft portrait.
  if (evidence.quality.sharpness < DOCUMENT.minPortraitSharpness) return 'blurry';
  if (!evidence.portrait) return 'no_portrait';
  return evidence.portrait.eyeDistance < DOCUMENT.minEyeDistance ? 'document_too_small' : null;
}

/** What makes each side unusable. A sharp card that cannot be parsed has no problem: a retake would not help. */
export function findDocumentProblems({ front, back, source }: Photos, subject: Case): Decision['retake'] {
  const problems: Decision['retake'] = {};
  // Only with both sides in is it known that nothing was read, and that a reflection may be why.
  const isUnread = front && back && !source;
  for (const side of [front, back]) {
    if (!side) continue;
    const glare = isUnread && hasGlare(side.evidence.quality) ? 'glare' : null;
    const problem = findReadingProblem(side, subject) ?? findPortraitProblem(side, subject) ?? glare;
    if (problem) problems[side.type] = problem;
  }
  if (front && back && !problems.document_front && showSameSide(front.evidence, back.evidence)) {
    problems.document_back = 'same_side';
  }
  return problems;
}
