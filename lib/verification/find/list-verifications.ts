import { and, arrayContains, eq, gte, lt, type SQL } from 'drizzle-orm';
import { type Page, type Paging, readPage } from '@/lib/platform/database/paging';
import { verifications } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Status } from '@/lib/vocabulary/lifecycle';
import type { Reason } from '@/lib/vocabulary/terms';
import { type Scope, within } from '@/lib/workspace/scope';
import { presentVerification, type VerificationView } from '../views/present-verification';
import { countVerifications } from './count-verifications';

export interface Filters {
  status?: Status;
  reason?: Reason;
  external_ref?: string;
  tag?: string;
  created_after?: string;
  created_before?: string;
}

export function matching(scope: Scope, filters: Filters): SQL | undefined {
  const { status, reason, external_ref, tag, created_after, created_before } = filters;
  return and(
    within(verifications, scope),
    status && eq(verifications.status, status),
    reason && eq(verifications.reason, reason),
    external_ref ? eq(verifications.externalRef, external_ref) : undefined,
    tag ? arrayContains(verifications.tags, [tag]) : undefined,
    created_after ? gte(verifications.createdAt, new Date(created_after)) : undefined,
    created_before ? lt(verifications.createdAt, new Date(created_before)) : undefined,
  );
}

export async function listVerifications(
  services: Services,
  scope: Scope,
  filters: Filters & Paging,
): Promise<Page<VerificationView>> {
  const isNarrowed = filters.external_ref || filters.tag || filters.created_after || filters.created_before;
  const total = isNarrowed ? undefined : await countVerifications(services, scope, filters);
  return readPage(
    services.db,
    verifications,
    matching(scope, filters),
    verifications.sequence,
    { ...filters, total },
    (row) => presentVerification(services, row),
  );
}
