import type { Case, Decision } from '../decision';
import { findDocumentProblems } from './document-problems';
import type { Photos } from './photos';
import { findProofProblem } from './proof-problems';
import { findSelfieProblem } from './selfie-problem';

/** The photos analysed so far from which nothing may be concluded, and why. */
export function findUnusable(photos: Photos, subject: Case): Decision['retake'] {
  const problems = findDocumentProblems(photos, subject);
  const selfieProblem = photos.selfie && findSelfieProblem(photos.selfie);
  if (selfieProblem) problems.selfie = selfieProblem;
  // Every frame must be shown to be the selfie's person, which one without a face cannot.
  if (photos.headTurn?.frames.includes(null)) problems.head_turn = 'no_face';
  const proofProblem = photos.paper && findProofProblem(photos.paper, subject);
  if (proofProblem) problems.proof_of_address = proofProblem;
  for (const type of photos.needed) {
    if (subject.evidence[type] === null) problems[type] = 'processing_error';
  }
  return problems;
}
