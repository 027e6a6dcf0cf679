import { setImmediate as breathe } from 'node:timers/promises';
import { and, eq, isNotNull, isNull, lte, or, type SQL, sql } from 'drizzle-orm';
import { lookUpIn } from '@/lib/names/listed/word-lookup';
import { fromNow, MINUTE } from '@/lib/platform/clock';
import { type Monitored, monitored, monitorRuns as runs, watchlists } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { within } from '@/lib/workspace/scope';
import type { LoadedList } from '../watchlists/find-watchlist';
import type { Entry } from '../watchlists/formats/list-file';
import { readEntries } from '../watchlists/pages';
import { bestOfEach, toHit, type WatchlistHit } from '../watchlists/search-watchlists';
import { digestOf, monitoredBatches, waysOf } from './monitored-people';

/** Entries read at once, and changed ones held in memory at once. */
const READ = 2048;
const HELD = 20_000;
const BUSY_MS = 20;
const LEASE_MS = 2 * MINUTE;

export type OnHits = (person: Monitored, hits: WatchlistHit[]) => Promise<void>;

const stateOf = ({ type, versionId }: LoadedList): string => `${type} ${versionId}`;

/** The lists whose contents nobody has gone through, or is going through. */
export async function listsToScreen({ db, clock }: Services, only?: SQL): Promise<LoadedList[]> {
  const isBehind = sql`${runs.screened} is distinct from ${watchlists.type} || ' ' || ${watchlists.versionId}`;
  const isIdle = or(isNull(runs.busyUntil), lte(runs.busyUntil, clock.now()));
  const rows = await db
    .select({ list: watchlists })
    .from(watchlists)
    .leftJoin(runs, eq(runs.watchlistId, watchlists.id))
    .where(and(only, isNotNull(watchlists.versionId), isBehind, isIdle));
  return rows.map(({ list }) => list as LoadedList);
}

async function* entriesOf(services: Services, { versionId, contents }: LoadedList): AsyncGenerator<Entry> {
  for (let first = 0; first < contents.report.entries; first += READ) {
    const numbers = Array.from(
      { length: Math.min(READ, contents.report.entries - first) },
      (_, at) => first + at,
    );
    yield* numbers.map(await readEntries(services, versionId, numbers));
    await breathe();
  }
}

async function screenEveryone(
  services: Services,
  list: LoadedList,
  entries: Entry[],
  onHits: OnHits,
  renew: () => Promise<unknown>,
): Promise<void> {
  if (!entries.length) return;
  const lookUp = lookUpIn(entries);
  let busySince = performance.now();
  for await (const batch of monitoredBatches(services, list)) {
    await renew();
    for (const person of batch.filter(({ types }) => types.includes(list.type))) {
      const matches = bestOfEach(waysOf(services, person).flatMap(lookUp));
      if (matches.length)
        await onHits(
          person,
          matches.map((match) => toHit(list, entries[match.entry] as Entry, match)),
        );
      if (performance.now() - busySince > BUSY_MS) busySince = await breathe().then(() => performance.now());
    }
  }
}

/**
 * Screens the monitored people against the entries that are new or changed since the last run that finished.
 * A run that dies is repeated whole, so `onHits` may be told of a hit again.
 */
export async function screenChanges(services: Services, list: LoadedList, onHits: OnHits): Promise<void> {
  const { db, clock } = services;
  const save = (fields: Partial<typeof runs.$inferInsert>) =>
    db.update(runs).set(fields).where(eq(runs.watchlistId, list.id));
  const lease = () => ({ busyUntil: fromNow(clock, LEASE_MS) });
  const [run] = await db
    .insert(runs)
    .values({ watchlistId: list.id, ...lease() })
    .onConflictDoUpdate({ target: runs.watchlistId, set: lease() })
    .returning();

  const known = new Set(run?.digests.split(' '));
  const digests: string[] = [];
  const changed: Entry[] = [];
  const screen = () => screenEveryone(services, list, changed.splice(0), onHits, () => save(lease()));
  // With nobody to screen, a list of millions is not even read.
  const [anyone] = await db.select().from(monitored).where(within(monitored, list)).limit(1);
  for await (const entry of anyone ? entriesOf(services, list) : []) {
    const digest = digestOf(services, list.type, entry);
    digests.push(digest);
    if (!known.has(digest) && changed.push(entry) === HELD) await screen();
  }
  // Whoever joins from now on is not screened against what has left the list, so its return must count as a change.
  await save({ digests: digests.filter((digest) => known.has(digest)).join(' ') });
  await screen();
  await save({ digests: digests.join(' '), screened: stateOf(list), busyUntil: null });
}
