import { eq } from 'drizzle-orm';
import { newId } from '@/lib/platform/ids';
import { type Workspace, workspaces } from '@/lib/store/schema';
import { inTransaction, type Services } from '@/lib/store/services';
import { publishConsentText } from './consent-texts';

type Changes = Partial<Omit<Workspace, 'id' | 'createdAt'>>;

/** A new name or wording also makes a new version of the consent text. */
export function changeWorkspace(services: Services, id: string, changes: Changes): Promise<Workspace> {
  return inTransaction(services, async (tx) => {
    const [workspace] = await tx.db.update(workspaces).set(changes).where(eq(workspaces.id, id)).returning();
    if (!workspace) throw new Error(`There is no workspace ${id}.`);
    await publishConsentText(tx, workspace);
    return workspace;
  });
}

export async function createWorkspace(tx: Services, name: string): Promise<Workspace> {
  const id = newId('ws');
  await tx.db.insert(workspaces).values({ id, name, allowedOrigins: [], createdAt: tx.clock.now() });
  return changeWorkspace(tx, id, { name });
}
