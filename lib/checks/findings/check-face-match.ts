import { faceSimilarity } from '@/lib/vision/face/face-similarity';
import { pictureLikeness } from '@/lib/vision/face/picture-likeness';
import { flagsWhere } from '../flags';
import { SAME_PICTURE, SIMILARITY } from '../limits';
import { toScore } from '../scores';
import type { Check, Finding } from './finding';

export const checkFaceMatch: Check = ({ selfie, front }): Finding | null => {
  const portrait = front?.evidence.portrait;
  if (!selfie?.face || !portrait) return null;
  const similarity = faceSimilarity(selfie.face.template, portrait.template);
  // The model was replaced between the two photos, so a person has to compare them.
  if (similarity === null) return { flags: ['low_face_match'], breakdown: { similarity } };
  return {
    flags: flagsWhere({
      face_mismatch: similarity < SIMILARITY.mismatch,
      low_face_match: similarity < SIMILARITY.match,
      selfie_is_portrait: pictureLikeness(selfie.face.thumbnail, portrait.thumbnail) >= SAME_PICTURE,
    }),
    scores: { face_match: toScore('face_match', similarity) },
    breakdown: { similarity: Number(similarity.toFixed(3)), threshold: SIMILARITY.match },
  };
};
