import { RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/store/services';
import type { Scope } from '@/lib/workspace/scope';
import { findByReference } from '../find/find-verification';
import { eraseVerification } from './redact-verification';

/** Erases every verification of one reference, but for those under a legal hold. It is safe to repeat. */
export async function erasePerson(
  services: Services,
  scope: Scope,
  reference: string,
): Promise<{ erased: string[]; held: string[] }> {
  const outcome = { erased: [] as string[], held: [] as string[] };
  for (const { id } of await findByReference(services, scope, reference)) {
    try {
      await eraseVerification(services, id);
      outcome.erased.push(id);
    } catch (error) {
      if (!(error instanceof RequestError && error.code === 'legal_hold')) throw error;
      outcome.held.push(id);
    }
  }
  return outcome;
}
