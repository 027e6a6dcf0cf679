import { sql } from 'drizzle-orm';
import { workspaces } from '@/lib/platform/database/schema';
import { newId } from '@/lib/platform/ids';
import { inTransaction, type Services } from '@/lib/platform/services';
import { newApiKey, setFirstKey } from './api-keys';
import { publishConsentText } from './consent-texts';
import { findFirstWorkspace } from './find-workspace';
import { readLogo } from './read-logo';

/** Brings the first workspace in line with the settings. Returns the API key if it had to make one. */
export async function setUpWorkspace(services: Services): Promise<string | null> {
  const { config, clock } = services;
  const { logoFile, ...settings } = config.workspace;
  const fields = { ...settings, logo: logoFile && (await readLogo(logoFile)) };

  return inTransaction(services, async (tx) => {
    // Instances that start together take turns, so there is one first workspace.
    await tx.db.execute(sql`lock table ${workspaces} in exclusive mode`);
    const existing = await findFirstWorkspace(tx);
    const workspace = {
      id: newId('ws'),
      createdAt: clock.now(),
      appliedSettings: null,
      ownConsent: null,
      ...existing,
      ...fields,
    };
    await tx.db
      .insert(workspaces)
      .values(workspace)
      .onConflictDoUpdate({ target: workspaces.id, set: fields });
    await publishConsentText(tx, workspace);

    const generated = existing || config.apiKey ? null : newApiKey('secret', false);
    const key = config.apiKey ?? generated;
    if (key) await setFirstKey(tx, workspace.id, key);
    return generated;
  });
}
