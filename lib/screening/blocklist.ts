import { and, count, desc, eq } from 'drizzle-orm';
import type { BlocklistHits } from '@/lib/checks/decision';
import type { Identifiers } from '@/lib/checks/identifiers';
import { searchLimits } from '@/lib/checks/search-limits';
import { blocklistEntries } from '@/lib/platform/database/schema';
import { newId } from '@/lib/platform/ids';
import { RequestError } from '@/lib/platform/request-error';
import { inTransaction, type Services } from '@/lib/platform/services';
import { dropFace, openFaceList, putFace } from './face-lists';
import { fingerprintOf } from './fingerprints';

type Entry = typeof blocklistEntries.$inferSelect;

export interface NewEntry {
  type: Entry['type'];
  note?: string | null;
  verification_id?: string;
}

export interface EntryView {
  id: string;
  type: Entry['type'];
  verification_id: string | null;
  note: string | null;
  created_at: string;
}

export interface Page<Item> {
  data: Item[];
  pagination: { total: number; limit: number; offset: number };
}

function present({ masterKey }: Services, { id, type, verificationId, note, createdAt }: Entry): EntryView {
  return {
    id,
    type,
    verification_id: verificationId,
    note: note && masterKey.openJson<string>(note, id),
    created_at: createdAt.toISOString(),
  };
}

/** Keeps a face template or a keyed digest of the document's number: never a photo or the number itself. */
export function addToBlocklist(
  services: Services,
  workspaceId: string,
  given: NewEntry,
  known: Identifiers,
): Promise<EntryView> {
  const face = given.type === 'face' ? known.face : null;
  const document = given.type === 'document' ? known.document : null;
  if (!face && !document) {
    const what = given.type === 'face' ? 'No face was found' : 'No document number was read';
    const where = given.verification_id
      ? "in the verification's photos, which may be unanalysed or erased"
      : 'in the image';
    throw new RequestError('nothing_to_block', `${what} ${where}.`);
  }
  const id = newId('blk');
  const entry: Entry = {
    id,
    workspaceId,
    type: given.type,
    documentDigest: document && fingerprintOf(services, workspaceId, document),
    verificationId: given.verification_id ?? null,
    note: given.note ? services.masterKey.sealJson(given.note, id) : null,
    createdAt: services.clock.now(),
  };
  return inTransaction(services, async (tx) => {
    await tx.db.insert(blocklistEntries).values(entry);
    if (face) await putFace(tx, { workspaceId, list: 'blocked' }, id, face);
    return present(tx, entry);
  });
}

export async function listBlocklist(
  services: Services,
  workspaceId: string,
  { type, limit, offset }: { type?: Entry['type']; limit: number; offset: number },
): Promise<Page<EntryView>> {
  const { db } = services;
  const which = and(eq(blocklistEntries.workspaceId, workspaceId), type && eq(blocklistEntries.type, type));
  const [counted] = await db.select({ total: count() }).from(blocklistEntries).where(which);
  const rows = await db
    .select()
    .from(blocklistEntries)
    .where(which)
    .orderBy(desc(blocklistEntries.createdAt), blocklistEntries.id)
    .limit(limit)
    .offset(offset);
  return {
    data: rows.map((row) => present(services, row)),
    pagination: { total: counted?.total ?? 0, limit, offset },
  };
}

export function removeFromBlocklist(services: Services, workspaceId: string, id: string): Promise<EntryView> {
  return inTransaction(services, async (tx) => {
    const owned = and(eq(blocklistEntries.id, id), eq(blocklistEntries.workspaceId, workspaceId));
    const [entry] = await tx.db.delete(blocklistEntries).where(owned).returning();
    if (!entry) throw new RequestError('not_found', 'There is no blocklist entry with this id.');
    await dropFace(tx, { workspaceId, list: 'blocked' }, id);
    return present(tx, entry);
  });
}

export async function searchBlocklist(
  services: Services,
  workspaceId: string,
  { face, document }: Identifiers,
): Promise<BlocklistHits> {
  const index = face && (await openFaceList(services, { workspaceId, list: 'blocked' }, face.model));
  const [nearest = null] =
    face && index ? index.search(face.vector, searchLimits(index.size).borderline) : [];
  const [entry] = document
    ? await services.db
        .select()
        .from(blocklistEntries)
        .where(eq(blocklistEntries.documentDigest, fingerprintOf(services, workspaceId, document)))
        .limit(1)
    : [];
  return { faces: index?.size ?? 0, face: nearest, documentEntry: entry?.id ?? null };
}
