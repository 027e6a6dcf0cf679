import type { CheckResult } from '../decision';
import { MOTION } from '../limits';
import type { JudgedClip } from '../media/photos';

const rounded = (value: number | null | undefined): number | null =>
  typeof value === 'number' ? Number(value.toPrecision(3)) : null;

/** What a check's `breakdown` says of the clip. */
export function describeClip({
  evidence,
  asked,
  moves,
  fault,
  similarity,
}: JudgedClip): CheckResult['breakdown'] {
  return {
    asked: asked.join(),
    seen: moves.join(),
    fault,
    selfie_similarity: rounded(similarity),
    lowest_similarity: rounded(evidence.face?.steadiness),
    threshold: MOTION.minSteadiness,
    relief: rounded(evidence.relief),
  };
}
