import type { WorkflowId } from '@/lib/checks/workflow';
import { DAY, fromNow, SECOND } from '@/lib/platform/clock';
import { type Verification, verifications } from '@/lib/platform/database/schema';
import { newId } from '@/lib/platform/ids';
import { inTransaction, type Services } from '@/lib/platform/services';
import { recordEvent } from './audit-trail';
import { type CheckChoice, chooseWorkflow } from './choose-workflow';
import { cipherFor, type Details, newDataKey } from './data-key';
import { orNotFound } from './find-verification';
import { IDLE_DAYS } from './lifecycle';
import { issueLink, LINK_SECONDS } from './links/issue-link';

export interface NewVerification extends Details {
  workflow_id?: WorkflowId | null;
  checks?: CheckChoice[] | null;
  external_ref?: string | null;
  country?: string | null;
  locale?: string | null;
  tags?: string[] | null;
  expires_in?: number | null;
}

export interface VerificationWithLink {
  verification: Verification;
  url: string;
}

export function createVerification(
  services: Services,
  workspaceId: string,
  input: NewVerification,
  createdVia: Verification['createdVia'] = 'api',
): Promise<VerificationWithLink> {
  const { workflow_id, checks, external_ref, country, locale, tags, expires_in, ...details } = input;
  const { clock } = services;
  const id = newId('ver');
  const dataKey = newDataKey(services, id);

  return inTransaction(services, async (tx) => {
    const inserted = await tx.db
      .insert(verifications)
      .values({
        id,
        workspaceId,
        createdVia,
        workflow: chooseWorkflow(workflow_id ?? 'kyc', checks),
        status: 'created',
        externalRef: external_ref,
        tags: tags ?? [],
        country,
        locale,
        dataKey,
        details: cipherFor(tx, { id, dataKey }).sealJson(details, id),
        createdAt: clock.now(),
        linkExpiresAt: fromNow(clock, (expires_in ?? LINK_SECONDS) * SECOND),
        dueAt: fromNow(clock, IDLE_DAYS * DAY),
      })
      .returning();
    const verification = orNotFound(inserted);
    await recordEvent(tx, verification, { type: 'created', actor: 'integrator' });
    return { verification, url: await issueLink(tx, id) };
  });
}
