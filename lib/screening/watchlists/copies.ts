import { setImmediate as breathe } from 'node:timers/promises';
import { buildSegment, type Segment } from '@/lib/names/listed/name-index';
import type { Services } from '@/lib/store/services';
import type { Scope } from '@/lib/workspace/scope';
import { type LoadedList, loadedLists } from './find-watchlist';
import { PAGE_SIZE, readLines } from './pages';

/** Small enough to be built without holding up the event loop. */
const PAGES_PER_SEGMENT = 64;

export interface IndexedList {
  list: LoadedList;
  segments: Segment[];
}

/**
 * Callers share the segments but never wait for each other: one inside a transaction would wait for ever
 * on one that needs the embedded database's only connection.
 */
async function complete(
  services: Services,
  { versionId, contents }: LoadedList,
  segments: Segment[],
): Promise<void> {
  const pages = Math.ceil(contents.report.entries / PAGE_SIZE);
  for (let at = segments.length; at * PAGES_PER_SEGMENT < pages; at = segments.length) {
    const first = at * PAGES_PER_SEGMENT;
    const lines = await readLines(services, versionId, first, Math.min(first + PAGES_PER_SEGMENT, pages) - 1);
    segments[at] ??= buildSegment(first * PAGE_SIZE, lines);
    await breathe();
  }
}

/** The lists in force, each with its index, which is read from the database the first time. */
export async function loadWatchlists(services: Services, scope: Scope): Promise<IndexedList[]> {
  const lists = await loadedLists(services, scope);
  const owner = `${scope.workspaceId} ${scope.isSandbox}`;
  const held = services.watchlists.get(owner);
  const indexed = lists.map((list) => ({ list, segments: held?.get(list.versionId) ?? [] }));
  services.watchlists.set(owner, new Map(indexed.map(({ list, segments }) => [list.versionId, segments])));
  for (const { list, segments } of indexed) await complete(services, list, segments);
  return indexed;
}
