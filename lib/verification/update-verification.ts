import type { Verification } from '@/lib/platform/database/schema';
import type { Services } from '@/lib/platform/services';
import { recordEvent } from './audit-trail';
import { changeVerification, setFields } from './change-verification';
import type { NewVerification } from './create-verification';
import { cipherFor, readDetails } from './data-key';
import { assertOnlyActive } from './one-active';

/** Each field given is replaced whole, and null clears it. */
export function updateVerification(
  services: Services,
  id: string,
  changes: Pick<NewVerification, 'external_ref' | 'metadata' | 'tags'>,
): Promise<Verification> {
  const { external_ref, metadata, tags } = changes;
  return changeVerification(services, id, async (tx, current) => {
    const verification = await setFields(tx, current, {
      externalRef: external_ref === undefined ? current.externalRef : external_ref,
      tags: tags === undefined ? current.tags : (tags ?? []),
      details:
        metadata === undefined
          ? current.details
          : cipherFor(tx, current).sealJson({ ...readDetails(tx, current), metadata }, id),
    });
    if (external_ref) await assertOnlyActive(tx, verification);
    await recordEvent(tx, verification, {
      type: 'updated',
      actor: 'integrator',
      data: { fields: Object.keys(changes) },
    });
    return verification;
  });
}
