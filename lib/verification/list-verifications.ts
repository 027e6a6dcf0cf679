import { and, arrayContains, eq } from 'drizzle-orm';
import type { Reason } from '@/lib/checks/vocabulary';
import { type Page, type Paging, readPage } from '@/lib/platform/database/paging';
import { verifications } from '@/lib/platform/database/schema';
import type { Services } from '@/lib/platform/services';
import { type Scope, within } from '@/lib/workspace/scope';
import type { Status } from './lifecycle';
import { presentVerification, type VerificationView } from './views/present-verification';

interface Filters extends Paging {
  status?: Status;
  reason?: Reason;
  external_ref?: string;
  tag?: string;
}

export function listVerifications(
  services: Services,
  scope: Scope,
  filters: Filters,
): Promise<Page<VerificationView>> {
  const { status, reason, external_ref, tag } = filters;
  const which = and(
    within(verifications, scope),
    status && eq(verifications.status, status),
    reason && eq(verifications.reason, reason),
    external_ref ? eq(verifications.externalRef, external_ref) : undefined,
    tag ? arrayContains(verifications.tags, [tag]) : undefined,
  );
  return readPage(services.db, verifications, which, verifications.sequence, filters, (row) =>
    presentVerification(services, row),
  );
}
