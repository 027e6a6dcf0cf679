import type { MediaProblem, MediaType } from '@/lib/vocabulary/terms';
import type { Case } from './decision';
import { isSure } from './document-assurance';
import { isExpired } from './local-day';
import { findCovering } from './media/covering';
import { findUnusable } from './media/find-unusable';
import { sortPhotos } from './media/photos';
import { findProofWarning } from './media/proof-problems';

/**
 * What the person may be told before submitting. Nothing here depends on match, liveness, age or a
 * sign of forgery: that would let someone tune a fake without spending an attempt.
 */
export function findMediaProblems(subject: Case): Partial<Record<MediaType, MediaProblem>> {
  const photos = sortPhotos(subject);
  const problems = findUnusable(photos, subject);
  const { source, paper, selfie, clip } = photos;
  const covering = selfie && findCovering(selfie);
  if (covering) problems.selfie ??= covering;
  // The order is no secret: the page sees it too, and challenges are few.
  if (clip?.type === 'motion' && clip.moves.join() !== clip.asked.join()) problems.motion ??= 'turn_not_seen';
  if (source && isSure(source) && isExpired(source.identity, subject))
    problems[`document_${source.side}`] ??= 'document_expired';
  const warning = paper && findProofWarning(paper, subject);
  if (warning) problems.proof_of_address = warning;
  return problems;
}
