import type { FaceTemplate } from '../evidence';

/** The cosine of two faces: near 0 for strangers, 1 for one photo. Null when different models made them. */
export function faceSimilarity(a: FaceTemplate, b: FaceTemplate): number | null {
  if (a.model !== b.model) return null;
  let cosine = 0;
  for (let index = 0; index < a.vector.length; index++) {
    cosine += (a.vector[index] ?? 0) * (b.vector[index] ?? 0);
  }
  return cosine;
}
