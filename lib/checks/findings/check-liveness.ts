import { flagsWhere } from '../flags';
import { LIVENESS } from '../limits';
import { describeClip } from '../motion/describe-clip';
import { CLIP_FAULTS } from '../motion/judge-clip';
import { toScore } from '../scores';
import type { Check, Finding } from './finding';

/** A clip speaks for the person where there is one, and otherwise the selfie does. */
export const checkLiveness: Check = ({ selfie, clip }, { workflow, isSelfieFromFile }): Finding | null => {
  if (!selfie?.face) return null;
  const { liveness } = selfie.face;
  const ofStill = { live_probability: Number(liveness.toPrecision(3)), threshold: LIVENESS.live };
  const notes = flagsWhere({ selfie_from_file: isSelfieFromFile });

  // The head turn's own check reports a clip that failed, and then the selfie is judged as it always was.
  if (clip && (clip.isLive || !workflow.checks.includes('head_turn'))) {
    return {
      flags: clip.fault ? [CLIP_FAULTS[clip.fault].flag, ...notes] : notes,
      scores: { liveness: clip.isLive ? 100 : 0 },
      breakdown: { method: 'motion', ...describeClip(clip), ...ofStill },
    };
  }
  const doubts = flagsWhere({
    low_liveness: liveness < LIVENESS.live,
    motion_skipped: workflow.presence === 'motion' && !clip,
  });
  return {
    flags: [...doubts, ...notes],
    scores: { liveness: toScore('liveness', liveness) },
    breakdown: { method: 'still', ...ofStill },
  };
};
