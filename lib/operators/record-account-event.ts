import { eq } from 'drizzle-orm';
import { operators } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { AuditAction } from '@/lib/vocabulary/audit';
import { recordAudit } from '@/lib/workspace/audit-log';
import { listMemberships } from './team';

/** In the log of each workspace that the account belongs to. An address with no account leaves nothing. */
export async function recordAccountEvent(
  services: Services,
  email: string,
  action: AuditAction,
  details?: Record<string, unknown>,
): Promise<void> {
  const [account] = await services.db.select().from(operators).where(eq(operators.email, email));
  if (!account) return;
  const { id, name } = account;
  for (const { workspace } of await listMemberships(services, id))
    await recordAudit(
      services,
      { workspaceId: workspace.id, isSandbox: false },
      { action, actor: { type: 'operator', id, name }, target: id, details },
    );
}
