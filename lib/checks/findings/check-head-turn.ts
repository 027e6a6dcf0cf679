import { faceSimilarity } from '@/lib/vision/face/face-similarity';
import { flagsWhere } from '../flags';
import { readTurns } from '../head-turns';
import { TURNED_FACE_MATCH } from '../limits';
import type { Check } from './finding';

export const checkHeadTurn: Check = ({ selfie, headTurn }, { challenge }) => {
  const own = selfie?.face?.template;
  if (!own || !headTurn || !challenge) return null;
  const frames = headTurn.frames.filter((frame) => frame !== null);
  const seen = readTurns(frames.map((frame) => frame.noseOffset)).join();
  const asked = challenge.turns.join();
  const similarity = Math.min(...frames.map(({ template }) => faceSimilarity(own, template) ?? 0));
  return {
    flags: flagsWhere({
      head_turn_not_followed: seen !== asked,
      head_turn_other_face: similarity < TURNED_FACE_MATCH,
      head_turn_replayed: challenge.isReplay,
    }),
    breakdown: {
      asked,
      seen,
      lowest_similarity: Number(similarity.toFixed(3)),
      threshold: TURNED_FACE_MATCH,
    },
  };
};
