import type { Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { changeVerification } from './change-verification';
import { transition } from './transition';

/** The integrator's call on an unfinished verification. An expired one can be resumed; a revoked one cannot. */
export function endVerification(
  services: Services,
  id: string,
  status: 'expired' | 'revoked',
): Promise<Verification> {
  return changeVerification(services, id, (tx, verification) =>
    transition(tx, verification, status, 'integrator'),
  );
}
