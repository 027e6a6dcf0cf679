import { desc, inArray } from 'drizzle-orm';
import type { Flag } from '@/lib/checks/flags';
import type { ExtractedData } from '@/lib/documents/identity';
import { results, type Verification } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { cipherFor, readDetails } from '../change/data-key';

type Shown =
  | 'id'
  | 'status'
  | 'reason'
  | 'externalRef'
  | 'tags'
  | 'confidence'
  | 'decidedBy'
  | 'createdAt'
  | 'submittedAt'
  | 'completedAt'
  | 'redactedAt';

/** One row of a list. */
export interface Summary extends Pick<Verification, Shown> {
  workflowId: string;
  /** The document's, or else the one that the integrator gave. */
  name: string | null;
  email: string | null;
  flags: Flag[];
}

export function fullName(read: ExtractedData | null | undefined): string | null {
  return [read?.first_name, read?.last_name].filter(Boolean).join(' ') || null;
}

/** With one query, however many rows. */
export async function summarise(services: Services, rows: Verification[]): Promise<Summary[]> {
  const found = await services.db
    .selectDistinctOn([results.verificationId])
    .from(results)
    .where(
      inArray(
        results.verificationId,
        rows.map(({ id }) => id),
      ),
    )
    .orderBy(results.verificationId, desc(results.sequence));
  const latest = new Map(found.map((result) => [result.verificationId, result]));

  return rows.map((verification) => {
    const { id, status, reason, externalRef, tags, confidence, decidedBy, workflow } = verification;
    const { createdAt, submittedAt, completedAt, redactedAt } = verification;
    const { extractedData, findings } = latest.get(id) ?? {};
    const read =
      extractedData && cipherFor(services, verification).openJson<ExtractedData>(extractedData, id);
    const { applicant } = readDetails(services, verification);
    return {
      ...{
        id,
        status,
        reason,
        externalRef,
        tags,
        confidence,
        decidedBy,
        createdAt,
        submittedAt,
        completedAt,
        redactedAt,
      },
      workflowId: workflow.id,
      name: fullName(read) ?? applicant?.name ?? null,
      email: applicant?.email ?? null,
      flags: findings?.flags ?? [],
    };
  });
}
