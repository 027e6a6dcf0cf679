import { and, eq } from 'drizzle-orm';
import { newToken } from '@/lib/platform/ids';
import { type Verification, verifications } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { getFirstWorkspace } from '@/lib/workspace/find-workspace';
import { createVerification } from './create-verification';

/** A real verification for the home page, which returns to its own result. Gives the link. */
export async function startDemo(services: Services, workflowId: string): Promise<string> {
  const { id } = await getFirstWorkspace(services);
  const reference = `demo-${newToken()}`;
  const input = {
    workflow_id: workflowId,
    external_ref: reference,
    redirect_url: `${services.config.publicUrl}/try/${reference}`,
  };
  return (await createVerification(services, { workspaceId: id, isSandbox: false }, input, 'demo')).url;
}

/** Never finds a verification that an integrator made, whatever its reference. */
export async function findDemo(services: Services, reference: string): Promise<Verification | undefined> {
  const { id } = await getFirstWorkspace(services);
  const [found] = await services.db
    .select()
    .from(verifications)
    .where(
      and(
        eq(verifications.workspaceId, id),
        eq(verifications.externalRef, reference),
        eq(verifications.createdVia, 'demo'),
      ),
    );
  return found;
}
