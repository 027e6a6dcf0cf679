import type { Case, CheckResult, Decision, Scores } from './decision';
import { runCheck } from './findings/run-check';
import { declineReason, type FlagCode, toFlags } from './flags';
import { toExtractedData } from './identity/identity';
import { findUnusable } from './media/find-unusable';
import { sortPhotos } from './media/photos';
import { NO_SCORES, weighConfidence } from './scores';
import type { ResubmissionReason } from './vocabulary';

type Verdict = Pick<Decision, 'status' | 'reason' | 'retake'>;

const resubmit = (reason: ResubmissionReason, retake: Verdict['retake']): Verdict => ({
  status: 'resubmission_requested',
  reason,
  retake,
});

function askAgain(retake: Verdict['retake']): Verdict {
  if (Object.values(retake).includes('processing_error')) return resubmit('processing_error', retake);
  return resubmit(
    retake.document_front || retake.document_back || retake.proof_of_address
      ? 'document_quality'
      : 'selfie_quality',
    retake,
  );
}

function judge(
  flags: FlagCode[],
  checks: CheckResult[],
  confidence: number | null,
  { workflow }: Case,
): Verdict {
  const reason = declineReason(flags);
  if (reason) return { status: 'declined', reason, retake: {} };
  const notLive: Verdict['retake'] = {};
  if (flags.includes('low_liveness')) notLive.selfie = 'not_live';
  if (checks.some(({ type, outcome }) => type === 'head_turn' && outcome === 'consider'))
    notLive.head_turn = 'turn_not_seen';
  if (notLive.selfie || notLive.head_turn) return resubmit('liveness_failed', notLive);
  if (flags.includes('age_estimate_too_low')) return resubmit('document_required', {});

  const { review, approve } = workflow.thresholds;
  if (confidence !== null && confidence < review)
    return { status: 'declined', reason: 'low_confidence', retake: {} };
  const isClear = checks.length > 0 && checks.every(({ outcome }) => outcome === 'clear');
  return {
    status: isClear && (confidence ?? approve) >= approve ? 'approved' : 'review',
    reason: null,
    retake: {},
  };
}

/** Evidence and a workflow in, the decision out. docs/checks.md sets out the order of the rules. */
export function decide(subject: Case): Decision {
  const photos = sortPhotos(subject);
  const unusable = findUnusable(photos, subject);
  for (const type of photos.needed) {
    if (!subject.evidence[type]) unusable[type] = 'processing_error';
  }

  const findings = subject.workflow.checks.map((type) => runCheck(type, photos, unusable, subject));
  const checks = findings.map(({ type, outcome, breakdown }) => ({ type, outcome, breakdown }));
  const flags = findings.flatMap((finding) => finding.flags);
  const scores: Scores = Object.assign({ ...NO_SCORES }, ...findings.map((finding) => finding.scores));
  const isUsable = Object.keys(unusable).length === 0;
  const confidence = isUsable ? weighConfidence(scores) : null;
  const ageAnswer = checks.find(({ type }) => type === 'age')?.breakdown.over_minimum_age;
  const extracted = toExtractedData(photos.source?.identity ?? null, subject.documentType);
  const address = extracted.address ?? findings.find((finding) => finding.address)?.address ?? null;

  return {
    ...(isUsable ? judge(flags, checks, confidence, subject) : askAgain(unusable)),
    confidence,
    scores,
    flags: toFlags(flags),
    checks,
    extractedData: { ...extracted, address },
    overMinimumAge: typeof ageAnswer === 'boolean' ? ageAnswer : null,
  };
}
