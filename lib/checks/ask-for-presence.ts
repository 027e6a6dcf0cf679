import type { Case, Decision } from './decision';
import type { FlagCode } from './flags';
import type { Photos } from './media/photos';
import { CLIP_FAULTS } from './motion/judge-clip';
import { clipRequired } from './required-media';

/** What to take again when presence is in doubt. Nothing where that cannot help, which leaves it to a reviewer. */
export function askForPresence({ clip }: Photos, flags: FlagCode[], subject: Case): Decision['retake'] {
  const { workflow, isLastAttempt, isLastChallenge, askedBefore = [] } = subject;
  if (isLastAttempt) return {};
  if (clip?.fault) {
    const { advice } = CLIP_FAULTS[clip.fault];
    // The passive model holds some rooms and cameras against a person, however often they try.
    if (isLastChallenge || (clip.fault === 'screen' && askedBefore.includes(advice))) return {};
    return { [clip.type]: clip.type === 'head_turn' ? 'turn_not_seen' : advice };
  }
  const goesToReview = workflow.skipsHeadTurn && clipRequired(workflow) !== null;
  const isFirstDoubt = flags.includes('low_liveness') && !askedBefore.includes('not_live');
  return isFirstDoubt && !goesToReview ? { selfie: 'not_live' } : {};
}
