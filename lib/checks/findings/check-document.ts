import { flagsWhere } from '../flags';
import { comparePrint } from '../identity/compare-print';
import { yearsBetween } from '../identity/dates';
import type { Identity } from '../identity/identity';
import { matchesName } from '../identity/match-name';
import { isExpired } from '../identity/read-identity';
import { DOCUMENT } from '../limits';
import type { Photos } from '../media/photos';
import { hasGlare } from '../media/side-problem';
import { toScore } from '../scores';
import type { Check, Finding } from './finding';

const MAX_AGE = 120;
/** Arizona's licences, the longest-lived, run from the age of 16 to 65. */
const MAX_YEARS_LEFT = 50;

function hasImpossibleDates(
  { bornBy, birthDate, issueDate, validUntil, hasInvalidDate }: Identity,
  today: string,
) {
  const isOrdered = (...dates: (string | null)[]) => {
    const known = dates.filter((date) => date !== null);
    return known.join() === known.toSorted().join();
  };
  return (
    hasInvalidDate ||
    !isOrdered(birthDate, issueDate, today) ||
    !isOrdered(birthDate, issueDate, validUntil) ||
    (bornBy !== null && yearsBetween(bornBy, today) > MAX_AGE) ||
    (validUntil !== null && yearsBetween(today, validUntil) > MAX_YEARS_LEFT)
  );
}

/** The front, which bears the portrait, must be about the person that the code is about. */
function crossCheck({ front, back }: Photos, source: NonNullable<Photos['source']>): Finding {
  const isOnFront = source.type === 'document_front';
  if (!front || (isOnFront && source.identity.source === 'print')) return { flags: [], breakdown: {} };
  const { name, number, birthDate } = comparePrint(source.identity, front.evidence.print);
  const isUnrelated = ![name, number, birthDate].includes('agrees');
  // Where the birth date is legible, the name or the number would be too.
  const differs =
    birthDate === 'differs' || (birthDate === 'agrees' && name !== 'agrees' && number !== 'agrees');
  const twoHolders = !!front.identity && !!back?.identity && front.identity.bornBy !== back.identity.bornBy;
  return {
    flags: flagsWhere({
      print_mismatch: isOnFront && differs,
      sides_mismatch: twoHolders || (!isOnFront && (differs || isUnrelated)),
    }),
    breakdown: { printed_name: name, printed_number: number, printed_birth_date: birthDate },
  };
}

export const checkDocument: Check = (photos, { today, expected }) => {
  const { front, back, source } = photos;
  const qualities = [front, back].flatMap((side) => side?.evidence.quality ?? []);
  const sharpness = Math.min(...qualities.map((quality) => quality.sharpness));
  const doc_quality = toScore('doc_quality', sharpness);
  const notes = flagsWhere({
    heavy_glare: qualities.some(hasGlare),
    low_doc_quality: sharpness < DOCUMENT.minSharpness,
  });
  if (!source) {
    return { flags: ['document_not_parsed', ...notes], scores: { doc_quality }, breakdown: { source: null } };
  }

  const { identity } = source;
  const cross = crossCheck(photos, source);
  const flags = flagsWhere({
    mrz_mismatch: source.evidence.mrz?.integrity === 'mismatch',
    expired_document: isExpired(identity, today),
    expiry_unknown: identity.validUntil === null,
    impossible_dates: hasImpossibleDates(identity, today),
    name_mismatch: expected.name !== null && !matchesName(expected.name, identity),
    country_mismatch: expected.country !== null && expected.country !== identity.country,
    no_check_digits: identity.source === 'print',
  });
  return {
    flags: [...flags, ...cross.flags, ...notes],
    scores: { doc_quality, ocr_confidence: toScore('ocr_confidence', identity.confidence) },
    breakdown: {
      source: identity.source,
      verified: identity.verified,
      expired: flags.includes('expired_document'),
      ...cross.breakdown,
    },
  };
};
