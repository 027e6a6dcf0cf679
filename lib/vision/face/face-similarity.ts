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

/** Halves the stored size and moves a similarity by less than 0.001. */
const DECIMALS = 5;

/** The mean of several views of one face, in which their noise cancels. They must be of one model. */
export function joinTemplates(templates: FaceTemplate[]): FaceTemplate {
  const [first] = templates;
  if (!first) throw new RangeError('There is no template to join.');
  const sum = first.vector.map((_, at) =>
    templates.reduce((total, { vector }) => total + (vector[at] ?? 0), 0),
  );
  const length = Math.hypot(...sum);
  const clarity = templates.reduce((total, one) => total + (one.clarity ?? Number.NaN), 0) / templates.length;
  return {
    model: first.model,
    vector: sum.map((value) => Number((value / length).toFixed(DECIMALS)) || 0),
    ...(Number.isFinite(clarity) && { clarity }),
  };
}
