import { access, constants, stat } from 'node:fs/promises';
import { systemClock } from '@/lib/platform/clock';
import { type Config, readConfig } from '@/lib/platform/config';
import { createLog } from '@/lib/platform/log';
import { RequestError } from '@/lib/platform/request-error';
import { FolderInUseError, StartupError } from '@/lib/platform/startup-error';
import { openServices } from '@/lib/runtime/open-services';
import { createClient, paginate, SelfproofError } from '@/lib/sdk/client';
import type { Services } from '@/lib/store/services';
import { startVision } from '@/lib/vision/start-vision';
import { type AuditAction, SYSTEM } from '@/lib/vocabulary/audit';
import { recordAudit } from '@/lib/workspace/audit-log';
import { findFirstWorkspace, getFirstWorkspace } from '@/lib/workspace/find-workspace';
import type { Scope } from '@/lib/workspace/scope';
import { setUpWorkspace } from '@/lib/workspace/set-up-workspace';

/** The first workspace's live data. */
export interface Direct {
  services: Services;
  scope: Scope;
  /** Enters a change in the audit log. */
  recorded<Item extends { id: string; name: string }>(action: AuditAction, item: Item): Promise<Item>;
}

/** The same operations, done in the database or through a running server's API. */
export interface Ways<Operations> {
  direct(opened: Direct): Operations;
  remote(client: ReturnType<typeof createClient>): Operations;
}

export async function assertFiles(paths: string[]): Promise<void> {
  for (const path of paths) {
    const found = await access(path, constants.R_OK).then(
      () => stat(path),
      () => null,
    );
    if (!found?.isFile())
      throw new StartupError(`Cannot read ${path}: it is missing, closed to this user, or not a file.`);
  }
}

export async function allOf<Item extends { id: string }>(
  pages: Parameters<typeof paginate<Item>>[0],
): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of paginate(pages)) items.push(item);
  return items;
}

async function openDatabase(config: Config): Promise<Direct & { close(): Promise<void> }> {
  // No worker starts until a photo is analysed.
  const given = {
    config,
    clock: systemClock,
    log: createLog(config.logLevel, process.stderr),
    vision: startVision(),
  };
  const { services, close } = await openServices(given);
  const newApiKey = (await findFirstWorkspace(services)) ? null : await setUpWorkspace(services);
  if (newApiKey) console.error(`This is a new installation. Its API key, shown only now: ${newApiKey}`);
  const scope = { workspaceId: (await getFirstWorkspace(services)).id, isSandbox: false };
  const actor = { ...SYSTEM, name: 'The command line' };
  return {
    services,
    scope,
    close,
    async recorded(action, item) {
      await recordAudit(services, scope, { action, actor, target: item.id, details: { name: item.name } });
      return item;
    },
  };
}

function clientOf({ publicUrl, apiKey, dataDir }: Config): ReturnType<typeof createClient> {
  if (apiKey) return createClient({ baseUrl: publicUrl, apiKey });
  throw new StartupError(
    `A running Selfproof holds the database in ${dataDir}. Set API_KEY to one of its secret keys and run this again, which then goes through its API at ${publicUrl}. Or stop it first, or use its console.`,
  );
}

function explain(error: unknown): unknown {
  if (!(error instanceof RequestError || error instanceof SelfproofError)) return error;
  const hint =
    error.code === 'network_error'
      ? 'Run this with the PORT and PUBLIC_URL of the running server, or stop it first.'
      : 'Nothing was changed.';
  return new StartupError(`${error.message}\n${hint}`);
}

/** Prints what `work` says. Only one process can open the embedded database, so when a server has it, this goes through that server. */
export async function runInWorkspace<Operations>(
  ways: Ways<Operations>,
  work: (operations: Operations) => Promise<string>,
): Promise<number> {
  const config = readConfig(process.env);
  const opened = await openDatabase(config).catch((error: unknown) => {
    if (!(error instanceof FolderInUseError)) throw error;
  });
  try {
    console.log(await work(opened ? ways.direct(opened) : ways.remote(clientOf(config))));
    return 0;
  } catch (error) {
    throw explain(error);
  } finally {
    await opened?.close();
  }
}

/** What follows a command that has `import FILE…`, `list` and `remove ID`. */
export function readAction(command: string, [action = '', ...operands]: string[]): [string, string[]] {
  const isValid = { import: operands.length > 0, list: !operands.length, remove: operands.length === 1 }[
    action
  ];
  if (isValid !== true)
    throw new StartupError(
      `Use \`selfproof ${command} import FILE…\`, \`list\` or \`remove ID\`. See \`selfproof --help\`.`,
    );
  return [action, operands];
}
