import type { Case, Decision } from '../decision';
import { findCovering } from './covering';
import { findDocumentProblems } from './document-problems';
import type { Photos } from './photos';
import { findProofProblem } from './proof-problems';
import { findSelfieProblem } from './selfie-problem';

/** The photos analysed so far from which nothing may be concluded, and why. */
export function findUnusable(photos: Photos, subject: Case): Decision['retake'] {
  const problems = findDocumentProblems(photos, subject);
  const { selfie, clip } = photos;
  // Someone who was asked once may be unable to uncover their face, or we may be wrong, so a reviewer looks.
  const covering = selfie && !subject.retaken?.includes('selfie') ? findCovering(selfie) : null;
  const selfieProblem = selfie && (findSelfieProblem(selfie) ?? covering);
  if (selfieProblem) problems.selfie = selfieProblem;
  if (clip?.fault === 'no_face') problems[clip.type] = 'no_face';
  const proofProblem = photos.paper && findProofProblem(photos.paper, subject);
  if (proofProblem) problems.proof_of_address = proofProblem;
  for (const type of photos.needed) {
    if (subject.evidence[type] === null) problems[type] = 'processing_error';
  }
  return problems;
}
