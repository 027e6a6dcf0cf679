import type { Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { recordEvent } from '../change/audit-trail';
import { changeVerification } from '../change/change-verification';
import { invalidState } from '../change/transition';
import { overrule } from './apply-decision';

interface GateAnswer {
  status: 'approved' | 'declined' | 'review';
  /** In the integrator's own words, for the audit trail. */
  reason?: string | null;
}

export function answerGate(
  services: Services,
  id: string,
  { status, reason = null }: GateAnswer,
): Promise<Verification> {
  return changeVerification(services, id, async (tx, verification) => {
    if (verification.status !== 'awaiting_external')
      throw invalidState(verification, "take the gate's answer");
    await recordEvent(tx, verification, {
      type: 'external_answered',
      actor: 'integrator',
      data: { status },
      personal: { reason },
    });
    return overrule(tx, verification, status, status === 'declined' ? 'external_declined' : null, 'external');
  });
}
