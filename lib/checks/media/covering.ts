import type { SelfieEvidence } from '@/lib/vision/evidence';
import { COVERING } from '../limits';

/** What the person would have to take off. */
export function findCovering({ face }: SelfieEvidence): 'face_covered' | 'sunglasses' | null {
  if (!face?.covering) return null;
  const { withoutMouth, withoutEyes, mouthPallor, eyeBrightness } = face.covering;
  const { mouth, eyes } = COVERING;
  if (withoutMouth >= (mouthPallor >= mouth.pallor ? mouth.likely : mouth.certain)) return 'face_covered';
  return withoutEyes >= (eyeBrightness <= eyes.darkness ? eyes.likely : eyes.certain) ? 'sunglasses' : null;
}
