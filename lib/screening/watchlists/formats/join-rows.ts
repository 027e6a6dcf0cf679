import type { Entry } from './list-file';
import type { Found, Reading } from './reading';

/** What one row says of the person or company with this id. `found` is null for what is no person. */
export interface Part {
  id: string;
  found: (Found & { details: Record<string, string[]> }) | null;
}

const union = (some: string[] = [], more: string[] = []): string[] => [...new Set([...some, ...more])];

/** For a file that gives each name, date and address of a person a row of its own, in any order. */
export async function* joinRows(parts: AsyncIterable<Part>, reading: Reading): AsyncGenerator<Entry> {
  const byId = new Map<string, Part['found']>();
  for await (const { id, found } of parts) {
    const known = byId.get(id);
    if (!known || !found) {
      byId.set(id, known ?? found);
      continue;
    }
    known.mainName ||= found.mainName;
    known.names = union(known.names, found.names);
    known.birthDates = union(known.birthDates, found.birthDates);
    for (const [label, values] of Object.entries<string[]>(found.details))
      known.details[label] = union(known.details[label], values);
  }
  for (const found of byId.values()) {
    if (found) yield* reading.accept(found);
    else reading.skip('not_a_person');
  }
}
