import type { Case } from '@/lib/checks/decision';
import { watchlistTypesOf } from '@/lib/checks/findings/check-watchlists';
import { sortPhotos } from '@/lib/checks/media/photos';
import type { Services } from '@/lib/store/services';
import type { Scope } from '@/lib/workspace/scope';
import { type Screening, screenPerson } from './search-watchlists';

/** Looks for the document's holder, by every name that was read, on the lists that the workflow checks. */
export async function screenCase(services: Services, scope: Scope, subject: Case): Promise<Screening> {
  const types = watchlistTypesOf(subject.workflow);
  const source = types.length ? sortPhotos(subject).source : null;
  if (!source) return { searches: {}, hits: [] };
  const { identity, printed } = source;
  // An MRZ may hold one name alone. From print, that means that the other was not read.
  const people = [identity, ...(printed ? [printed] : [])]
    .filter(({ source, firstName, lastName }) => source !== 'print' || (firstName && lastName))
    .map((read) => ({ ...read, birthDate: read.birthDate ?? read.bornBy?.slice(0, 4) ?? null }));
  return screenPerson(services, scope, people, types);
}
