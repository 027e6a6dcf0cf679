import { findPaperDates } from '@/lib/documents/bills/paper-dates';
import type { PaperEvidence } from '@/lib/vision/evidence';
import type { MediaProblem } from '@/lib/vocabulary/terms';
import { judgeDate } from '../address/judge-date';
import { findLegibilityProblem, hasPrint, legibleLines } from '../address/legibility';
import type { Case } from '../decision';

/** What makes a proof of address unusable. Where asking again would not help, a person looks instead. */
export function findProofProblem(
  paper: PaperEvidence,
  { retaken, isLastAttempt }: Case,
): MediaProblem | null {
  // Asking again after the last attempt is a decline, which a proof of address never causes.
  if (isLastAttempt) return null;
  const problem = findLegibilityProblem(paper);
  // A good retake that is still unreadable is probably in a script that the recogniser does not know.
  const isBeyondUs =
    problem === 'proof_unreadable' && hasPrint(paper) && retaken?.includes('proof_of_address');
  return isBeyondUs ? null : problem;
}

/** What the person is warned of, but may submit all the same. It never depends on the name or the address. */
export function findProofWarning(paper: PaperEvidence, subject: Case): MediaProblem | null {
  if (findLegibilityProblem(paper)) return null;
  const lines = legibleLines(paper);
  if (judgeDate(lines, subject).date === 'too_old') return 'proof_too_old';
  return lines.some(({ text }) => findPaperDates(text).length > 0) ? null : 'proof_undated';
}
