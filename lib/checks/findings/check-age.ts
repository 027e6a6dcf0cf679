import { flagsWhere } from '../flags';
import { yearsBetween } from '../identity/dates';
import type { Check } from './finding';

const checkDocumentAge: Check = ({ source }, { workflow: { minimumAge }, today }) => {
  const bornBy = source?.identity.bornBy;
  const isOver = bornBy && bornBy <= today ? yearsBetween(bornBy, today) >= minimumAge : null;
  return {
    flags: flagsWhere({ age_unknown: isOver === null, age_under_minimum: isOver === false }),
    breakdown: { method: 'document', minimum_age: minimumAge, over_minimum_age: isOver },
  };
};

export const checkAge: Check = (photos, subject) => checkDocumentAge(photos, subject);
