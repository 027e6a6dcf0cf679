import { index, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';

import { isSandbox, sealed, time } from './columns';
import { verificationId } from './verifications';
import { workspaceId } from './workspaces';

export const blocklistEntries = pgTable(
  'blocklist_entries',
  {
    id: text().primaryKey(),
    workspaceId: workspaceId(),
    isSandbox: isSandbox(),
    /** A face's template is in `faces`, under the same id. */
    type: text().$type<'face' | 'document'>().notNull(),
    documentDigest: text(),
    verificationId: text(),
    /** Sealed with the master key. */
    note: sealed(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.workspaceId, table.createdAt), index().on(table.documentDigest)],
);

export const faceLists = pgTable(
  'face_lists',
  { workspaceId: workspaceId(), list: text().notNull(), revision: integer().notNull() },
  (table) => [primaryKey({ columns: [table.workspaceId, table.list] })],
);

export const faces = pgTable(
  'faces',
  {
    id: text().primaryKey(),
    workspaceId: workspaceId(),
    list: text().notNull(),
    /** Of the list, when this row last changed. */
    revision: integer().notNull(),
    model: text().notNull(),
    /** Sealed with the master key. Null once the face is removed. */
    template: sealed(),
  },
  (table) => [index().on(table.workspaceId, table.list, table.revision)],
);

export const fingerprints = pgTable(
  'fingerprints',
  {
    verificationId: verificationId(),
    kind: text().$type<'address' | 'device' | 'document' | 'frame'>().notNull(),
    /** Keyed, and different in each workspace. */
    digest: text().notNull(),
    createdAt: time().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.verificationId, table.kind, table.digest] }),
    index().on(table.digest),
  ],
);
