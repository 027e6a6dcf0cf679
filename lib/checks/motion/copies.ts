import type { MotionEvidence } from '@/lib/vision/evidence';
import { spread } from '@/lib/vision/statistics';

/** Enough that a copy with other frames dropped, or with its ends cut off, still has several of them. */
const FRAMES_KEPT = 24;
/** A head may once come back to the very same place, but not in several poses. */
const COPIED_FROM = 3;

export const marksToKeep = ({ marks }: MotionEvidence): string[] =>
  spread(marks, FRAMES_KEPT).flatMap(({ own }) => own);

export const marksToSeek = ({ marks }: MotionEvidence): string[] => [
  ...new Set(marks.flatMap(({ near }) => near)),
];

/** `known` holds the marks that one earlier verification left. Frames that share a mark are one pose, and count once. */
export function isCopy({ marks }: MotionEvidence, known: Set<string>): boolean {
  const counted = new Set<string>();
  let poses = 0;
  for (const { near } of marks) {
    const shared = near.filter((mark) => known.has(mark));
    if (shared.length && !shared.some((mark) => counted.has(mark))) poses++;
    for (const mark of shared) counted.add(mark);
  }
  return poses >= COPIED_FROM;
}
