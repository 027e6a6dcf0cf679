import type { FaceTemplate } from '@/lib/vision/evidence';
import { faceSimilarity } from '@/lib/vision/face/face-similarity';
import { CLARITY } from './limits';

function share({ clarity = CLARITY.full }: FaceTemplate): number {
  return (Math.min(Math.max(clarity, CLARITY.least), CLARITY.full) / CLARITY.full) ** CLARITY.power;
}

/**
 * The similarity of two faces, with what a poor picture takes from it given back. A poor picture lowers a
 * stranger's similarity as it does the holder's, so this costs no more false matches there than between good ones.
 */
export function matchScore(a: FaceTemplate, b: FaceTemplate): number | null {
  const similarity = faceSimilarity(a, b);
  return similarity === null ? null : Math.min(similarity / (share(a) * share(b)), 1);
}
