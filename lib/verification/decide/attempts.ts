import type { Decision } from '@/lib/checks/decision';
import type { Verification } from '@/lib/store/schema';
import type { Status } from '@/lib/vocabulary/lifecycle';
import type { Reason } from '@/lib/vocabulary/terms';

export function attemptsRemaining({ workflow, attemptsUsed }: Verification): number {
  return Math.max(workflow.attempts - attemptsUsed, 0);
}

/** Few enough that asking until a recording's order comes up seldom works. */
export const MAX_CHALLENGES = 10;

export function challengesRemaining({ challengeCount }: Verification): number {
  return Math.max(MAX_CHALLENGES - challengeCount, 0);
}

/** A resubmission needs an attempt. Without one it is a decline, unless the fault was ours. */
export function limitByAttempts(
  { status, reason }: Pick<Decision, 'status' | 'reason'>,
  remaining: number,
): { status: Status; reason: Reason | null } {
  if (status !== 'resubmission_requested' || remaining > 0) return { status, reason };
  if (reason === 'processing_error') return { status: 'failed', reason };
  return { status: 'declined', reason: 'max_attempts_exceeded' };
}
