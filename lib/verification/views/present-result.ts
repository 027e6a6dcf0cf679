import { desc, eq } from 'drizzle-orm';
import type { ExtractedData } from '@/lib/checks/decision';
import type { Reason } from '@/lib/checks/vocabulary';
import { type Findings, results, type Verification } from '@/lib/platform/database/schema';
import { RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/platform/services';
import { cipherFor } from '../data-key';
import type { Status } from '../lifecycle';

export interface ResultView extends Omit<Findings, 'overMinimumAge'> {
  verification_id: string;
  status: Status;
  reason: Reason | null;
  decided_by: string | null;
  decided_at: string;
  attempt: number;
  minimum_age: number;
  over_minimum_age: boolean | null;
  extracted_data: ExtractedData;
}

const NOT_KEPT: ExtractedData = {
  first_name: null,
  last_name: null,
  date_of_birth: null,
  document_type: null,
  document_number: null,
  document_country: null,
  nationality: null,
  expiry_date: null,
  gender: null,
  address: null,
};

/** The latest attempt's result. While an attempt is being decided, the one before it is not passed off as new. */
export async function findResult(services: Services, verification: Verification): Promise<ResultView | null> {
  const [result] = await services.db
    .select()
    .from(results)
    .where(eq(results.verificationId, verification.id))
    .orderBy(desc(results.sequence))
    .limit(1);
  if (!result || verification.status === 'submitted') return null;
  const { confidence, scores, flags, checks, overMinimumAge } = result.findings;
  return {
    verification_id: verification.id,
    status: result.status,
    reason: result.reason,
    decided_by: verification.decidedBy,
    decided_at: result.createdAt.toISOString(),
    attempt: result.attempt,
    confidence,
    minimum_age: verification.workflow.minimumAge,
    over_minimum_age: overMinimumAge,
    scores,
    flags,
    checks,
    extracted_data: result.extractedData
      ? cipherFor(services, verification).openJson(result.extractedData, result.id)
      : NOT_KEPT,
  };
}

export async function presentResult(services: Services, verification: Verification): Promise<ResultView> {
  const result = await findResult(services, verification);
  if (result) return result;
  throw new RequestError('result_not_ready', 'The checks have not run yet.', { status: verification.status });
}
