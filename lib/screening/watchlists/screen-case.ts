import type { Case } from '@/lib/checks/decision';
import { watchlistTypesOf } from '@/lib/checks/findings/check-watchlists';
import { sortPhotos } from '@/lib/checks/media/photos';
import type { Services } from '@/lib/platform/services';
import type { Scope } from '@/lib/workspace/scope';
import { type Screening, screenPerson } from './search-watchlists';

/** Looks for the document's holder on the lists that the workflow checks. */
export async function screenCase(services: Services, scope: Scope, subject: Case): Promise<Screening> {
  const types = watchlistTypesOf(subject.workflow);
  const identity = types.length ? sortPhotos(subject).source?.identity : null;
  // An MRZ may hold one name alone. From print, that means that the other was not read.
  const isNameRead = identity?.source === 'print' ? identity.firstName && identity.lastName : !!identity;
  if (!identity || !isNameRead) return { searches: {}, hits: [] };
  const birthDate = identity.birthDate ?? identity.bornBy?.slice(0, 4) ?? null;
  return screenPerson(services, scope, { ...identity, birthDate }, types);
}
