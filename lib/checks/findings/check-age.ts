import { median } from '@/lib/vision/statistics';
import { flagsWhere } from '../flags';
import { yearsBetween } from '../identity/dates';
import { estimatesAge, type Workflow } from '../workflow';
import type { Check } from './finding';

const checkDocumentAge: Check = ({ source }, { workflow: { minimumAge }, today }) => {
  const bornBy = source?.identity.bornBy;
  const isOver = bornBy && bornBy <= today ? yearsBetween(bornBy, today) >= minimumAge : null;
  return {
    flags: flagsWhere({ age_unknown: isOver === null, age_under_minimum: isOver === false }),
    breakdown: { method: 'document', minimum_age: minimumAge, over_minimum_age: isOver },
  };
};

export const passesChallenge = (estimate: number, { challengeAge, minimumAge }: Workflow): boolean =>
  estimate >= Math.max(challengeAge, minimumAge);

/** An estimate can show that someone is old enough, but never that they are not. */
const checkEstimatedAge: Check = ({ selfie, clip }, { workflow }) => {
  if (!selfie?.face) return null;
  const ofClip = (clip?.isLive && clip.evidence.face?.ages) || [];
  const isEnough = passesChallenge(median([selfie.face.age, ...ofClip]), workflow);
  return {
    flags: flagsWhere({ age_estimate_too_low: !isEnough }),
    breakdown: {
      method: 'estimate',
      minimum_age: workflow.minimumAge,
      frames: 1 + ofClip.length,
      challenge_age: workflow.challengeAge,
      over_minimum_age: isEnough || null,
    },
  };
};

export const checkAge: Check = (photos, subject) =>
  (estimatesAge(subject.workflow) ? checkEstimatedAge : checkDocumentAge)(photos, subject);
