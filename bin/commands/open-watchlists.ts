import { createReadStream, openAsBlob } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { systemClock } from '@/lib/platform/clock';
import type { Config } from '@/lib/platform/config';
import { createLog } from '@/lib/platform/log';
import { FolderInUseError, StartupError } from '@/lib/platform/startup-error';
import { openServices } from '@/lib/runtime/open-services';
import { importWatchlist } from '@/lib/screening/watchlists/import-watchlist';
import { deleteWatchlist, listWatchlists } from '@/lib/screening/watchlists/manage-watchlists';
import type { WatchlistView } from '@/lib/screening/watchlists/present-watchlist';
import type { WatchlistSettings } from '@/lib/screening/watchlists/settings';
import { createClient, paginate } from '@/lib/sdk/client';
import { startVision } from '@/lib/vision/start-vision';
import { type AuditAction, SYSTEM } from '@/lib/vocabulary/audit';
import { recordAudit } from '@/lib/workspace/audit-log';
import { findFirstWorkspace, getFirstWorkspace } from '@/lib/workspace/find-workspace';
import { setUpWorkspace } from '@/lib/workspace/set-up-workspace';

/** The first workspace's live lists, or with a running server those of `API_KEY`. */
export interface Watchlists {
  import(paths: string[], settings: WatchlistSettings): Promise<WatchlistView>;
  list(): Promise<WatchlistView[]>;
  remove(id: string): Promise<WatchlistView>;
  close(): Promise<void>;
}

async function assertFiles(paths: string[]): Promise<void> {
  for (const path of paths) {
    const found = await access(path, constants.R_OK).then(
      () => stat(path),
      () => null,
    );
    if (!found?.isFile())
      throw new StartupError(`Cannot read ${path}: it is missing, closed to this user, or not a file.`);
  }
}

async function all(pages: Parameters<typeof paginate<WatchlistView>>[0]): Promise<WatchlistView[]> {
  const lists: WatchlistView[] = [];
  for await (const list of paginate(pages)) lists.push(list);
  return lists;
}

async function inDatabase(config: Config): Promise<Watchlists> {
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
  async function recorded(action: AuditAction, list: WatchlistView): Promise<WatchlistView> {
    const actor = { ...SYSTEM, name: 'The command line' };
    await recordAudit(services, scope, { action, actor, target: list.id, details: { name: list.name } });
    return list;
  }
  return {
    async import(paths, settings) {
      await assertFiles(paths);
      const files = paths.map((path) => ({ name: basename(path), read: () => createReadStream(path) }));
      return recorded('watchlist.imported', await importWatchlist(services, scope, files, settings));
    },
    list: () => all((paging) => listWatchlists(services, scope, paging)),
    remove: async (id) => recorded('watchlist.deleted', await deleteWatchlist(services, scope, id)),
    close,
  };
}

function throughServer({ publicUrl, apiKey, dataDir }: Config): Watchlists {
  if (!apiKey) {
    throw new StartupError(
      `A running Selfproof holds the database in ${dataDir}. Set API_KEY to one of its secret keys and run this again, which then goes through its API at ${publicUrl}. Or stop it first, or use its console.`,
    );
  }
  const { watchlists } = createClient({ baseUrl: publicUrl, apiKey });
  return {
    async import(paths, settings) {
      await assertFiles(paths);
      const file = await Promise.all(
        paths.map(async (path) => new File([await openAsBlob(path)], basename(path))),
      );
      return watchlists.create({ ...settings, file });
    },
    list: () => all(watchlists.list),
    remove: watchlists.delete,
    async close() {},
  };
}

/** Only one process can open the embedded database. When a server has it, this goes through that server. */
export function openWatchlists(config: Config): Promise<Watchlists> {
  return inDatabase(config).catch((error: unknown) => {
    if (error instanceof FolderInUseError) return throughServer(config);
    throw error;
  });
}
