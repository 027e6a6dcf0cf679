import { flagsWhere } from '../flags';
import { LIVENESS } from '../limits';
import { toScore } from '../scores';
import type { Check } from './finding';

export const checkLiveness: Check = ({ selfie }, { isSelfieFromFile }) => {
  if (!selfie?.face) return null;
  const { liveness } = selfie.face;
  return {
    flags: flagsWhere({
      spoof_detected: liveness < LIVENESS.unmistakable,
      selfie_from_file: isSelfieFromFile,
      low_liveness: liveness < LIVENESS.live,
    }),
    scores: { liveness: toScore('liveness', liveness) },
    breakdown: { live_probability: Number(liveness.toPrecision(3)), threshold: LIVENESS.live },
  };
};
