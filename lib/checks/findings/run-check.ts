import type { CheckType, MediaType } from '@/lib/vocabulary/terms';
import type { Case, CheckResult, Decision } from '../decision';
import { FLAGS, type FlagCode, flagsWhere } from '../flags';
import type { Photos } from '../media/photos';
import { OF_THE_FACE } from '../wallet-rules';
import { checkAge } from './check-age';
import { checkBlocklist } from './check-blocklist';
import { checkDocument } from './check-document';
import { checkFaceMatch } from './check-face-match';
import { checkHeadTurn } from './check-head-turn';
import { checkLiveness } from './check-liveness';
import { checkProofOfAddress } from './check-proof-of-address';
import { checkWatchlists } from './check-watchlists';
import type { Check, Finding } from './finding';

const SIDES: MediaType[] = ['document_front', 'document_back'];

const CHECKS: Record<CheckType, { run: Check; uses: (subject: Case) => MediaType[] }> = {
  document: { run: checkDocument, uses: () => SIDES },
  face_match: { run: checkFaceMatch, uses: () => ['selfie', 'document_front'] },
  liveness: { run: checkLiveness, uses: () => ['selfie', 'motion'] },
  head_turn: { run: checkHeadTurn, uses: () => ['selfie', 'head_turn', 'motion'] },
  blocklist: { run: checkBlocklist, uses: () => ['selfie', ...SIDES] },
  sanctions: { run: checkWatchlists('sanctions'), uses: () => SIDES },
  pep: { run: checkWatchlists('pep'), uses: () => SIDES },
  proof_of_address: { run: checkProofOfAddress, uses: () => ['proof_of_address', ...SIDES] },
  age: { run: checkAge, uses: ({ workflow }) => (workflow.checks.includes('document') ? SIDES : ['selfie']) },
};

function outcomeOf(flags: FlagCode[]): CheckResult['outcome'] {
  const levels = flags.map((code) => FLAGS[code].level);
  if (levels.includes('critical')) return 'issue';
  return levels.includes('warn') ? 'consider' : 'clear';
}

/** Runs a check, unless a photo that it uses is unusable. */
export function runCheck(
  type: CheckType,
  photos: Photos,
  unusable: Decision['retake'],
  subject: Case,
): CheckResult & Finding {
  if (subject.credential && subject.workflow.wallet === 'device' && OF_THE_FACE.includes(type))
    return { type, outcome: 'skipped', breakdown: { method: 'device' }, flags: [] };
  const { run, uses } = CHECKS[type];
  const problems = uses(subject).flatMap((media) => unusable[media] ?? []);
  const finding = problems.length === 0 ? run(photos, subject) : null;
  if (finding) return { type, outcome: outcomeOf(finding.flags), ...finding };

  const isError = problems.includes('processing_error');
  const isPoorDocument = type === 'document' && !isError;
  return {
    type,
    outcome: isError ? 'error' : 'skipped',
    breakdown: { problem: problems[0] ?? null },
    flags: flagsWhere({
      head_turn_skipped: type === 'head_turn' && subject.workflow.skipsHeadTurn,
      low_doc_quality: isPoorDocument,
      heavy_glare: isPoorDocument && problems.includes('glare'),
    }),
  };
}
