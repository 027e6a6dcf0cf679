import { readFile } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { ne, sql } from 'drizzle-orm';
import { StartupError } from '@/lib/platform/startup-error';
import { workspaces } from '@/lib/store/schema';
import { inTransaction, type Services } from '@/lib/store/services';
import { SYSTEM } from '@/lib/vocabulary/audit';
import { newApiKey, setFirstKey } from './api-keys';
import { recordAudit } from './audit-log';
import { changeWorkspace, createWorkspace } from './change-workspace';
import { publishConsentText } from './consent-texts';
import { findFirstWorkspace } from './find-workspace';

function refuseLogo({ message }: Error): never {
  throw new StartupError(`BRAND_LOGO must be a PNG, JPEG, WebP or SVG file: ${message}.`);
}

/**
 * Gives the first workspace each setting that has changed since the last start, so that a restart keeps
 * what was set in the console. Returns the API key if it had to make one.
 */
export async function setUpWorkspace(services: Services): Promise<string | null> {
  const { config, vision } = services;
  const { logoFile, ...named } = config.workspace;
  const settings = {
    ...named,
    logo: logoFile && (await readFile(logoFile).then(vision.redrawLogo).catch(refuseLogo)),
  };

  return inTransaction(services, async (tx) => {
    // Instances that start together take turns, so there is one first workspace.
    await tx.db.execute(sql`lock table ${workspaces} in share row exclusive mode`);
    const existing = await findFirstWorkspace(tx);
    const { id, appliedSettings } = existing ?? (await createWorkspace(tx, settings.name));
    const changed = Object.entries(settings).filter(
      ([name, value]) => !isDeepStrictEqual(appliedSettings?.[name], value),
    );
    await changeWorkspace(tx, id, { ...Object.fromEntries(changed), appliedSettings: settings });
    // A new release may bring translations of the built-in consent text, which the first has just been given.
    for (const workspace of await tx.db.select().from(workspaces).where(ne(workspaces.id, id)))
      await publishConsentText(tx, workspace);
    if (existing && changed.length) {
      const details = { from_environment: changed.map(([name]) => name) };
      await recordAudit(
        tx,
        { workspaceId: id, isSandbox: false },
        { action: 'settings.changed', actor: SYSTEM, details },
      );
    }

    const generated = existing || config.apiKey ? null : newApiKey('secret', false);
    const key = config.apiKey ?? generated;
    if (key) await setFirstKey(tx, id, key);
    return generated;
  });
}
