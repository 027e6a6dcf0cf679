import { isCopy, marksToKeep, marksToSeek } from '@/lib/checks/motion/copies';
import type { Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { MotionEvidence } from '@/lib/vision/evidence';
import { findKnown, noteFingerprints } from './fingerprints';

/** Whether the workspace has been sent this recording before. From now on it has. */
export async function recogniseClip(
  tx: Services,
  verification: Verification,
  clip: MotionEvidence,
): Promise<boolean> {
  const known = await findKnown(tx, verification, 'frame', marksToSeek(clip));
  await noteFingerprints(tx, verification, 'frame', marksToKeep(clip));
  return known.some((marks) => isCopy(clip, marks));
}
