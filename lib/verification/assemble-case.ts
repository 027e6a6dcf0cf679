import type { Case } from '@/lib/checks/decision';
import type { Media, Verification } from '@/lib/platform/database/schema';
import type { Services } from '@/lib/platform/services';
import type { Evidence } from '@/lib/vision/evidence';
import { cipherFor, readDetails } from './data-key';

/** Opens the stored evidence and puts it in the form that the checks take. */
export function assembleCase(services: Services, verification: Verification, photos: Media[]): Case {
  const open = ({ id, evidence }: Media): Evidence | null =>
    evidence && cipherFor(services, verification).openJson<Evidence>(evidence, id);
  const analysed = photos.filter((photo) => photo.analysis !== 'pending');
  return {
    workflow: verification.workflow,
    today: services.clock.now().toISOString().slice(0, 10),
    documentType: verification.documentType,
    expected: {
      name: readDetails(services, verification).applicant?.name ?? null,
      country: verification.country,
    },
    evidence: Object.fromEntries(analysed.map((photo) => [photo.type, open(photo)])),
  };
}
