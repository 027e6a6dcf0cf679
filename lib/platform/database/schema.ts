import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  customType,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  real,
  text,
  timestamp,
  uniqueIndex,
} from 'drizzle-orm/pg-core';
import type { Case, Decision } from '@/lib/checks/decision';
import type { Turn } from '@/lib/checks/head-turns';
import type { DocumentType, MediaProblem, MediaType, Reason } from '@/lib/checks/vocabulary';
import type { Workflow } from '@/lib/checks/workflow';
import type { Status } from '@/lib/verification/lifecycle';

/** Encrypted bytes. Unless noted, the key is the verification's own `dataKey`. */
const sealed = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' });
const time = () => timestamp({ withTimezone: true });
const sequence = () => bigint({ mode: 'number' }).generatedAlwaysAsIdentity();
const workspaceId = () =>
  text()
    .notNull()
    .references(() => workspaces.id);
const verificationId = () =>
  text()
    .notNull()
    .references(() => verifications.id);

/** One row. */
export const installation = pgTable('installation', {
  id: integer().primaryKey().default(1),
  keyCheck: text().notNull(),
});

export const workspaces = pgTable('workspaces', {
  id: text().primaryKey(),
  name: text().notNull(),
  color: text(),
  /** A small image, as a data URL. */
  logo: text(),
  allowedOrigins: text().array().notNull(),
  createdAt: time().notNull(),
});

export const apiKeys = pgTable('api_keys', {
  id: text().primaryKey(),
  workspaceId: workspaceId(),
  hash: text().notNull().unique(),
  createdAt: time().notNull(),
});

export const consentTexts = pgTable(
  'consent_texts',
  {
    workspaceId: workspaceId(),
    version: integer().notNull(),
    /** By language. */
    texts: jsonb().$type<Record<string, string>>().notNull(),
    createdAt: time().notNull(),
  },
  (table) => [primaryKey({ columns: [table.workspaceId, table.version] })],
);

export interface Challenge {
  id: string;
  turns: Turn[];
  expires_at: string;
}

export const verifications = pgTable(
  'verifications',
  {
    id: text().primaryKey(),
    workspaceId: workspaceId(),
    isSandbox: boolean().notNull().default(false),
    createdVia: text().$type<'api' | 'demo'>().notNull(),
    workflow: jsonb().$type<Workflow>().notNull(),
    status: text().$type<Status>().notNull(),
    revision: integer().notNull().default(0),
    reason: text().$type<Reason>(),
    confidence: real(),
    decidedBy: text().$type<'system'>(),
    documentType: text().$type<DocumentType>(),
    attemptsUsed: integer().notNull().default(0),
    uploadCount: integer().notNull().default(0),
    consentVersion: integer(),
    /** The head turn asked for, until it is answered. */
    challenge: jsonb().$type<Challenge>(),
    externalRef: text(),
    tags: text().array().notNull(),
    country: text(),
    locale: text(),
    /** Sealed with the master key. Redaction drops it, and with it all that it sealed. */
    dataKey: sealed(),
    details: sealed(),
    createdAt: time().notNull(),
    openedAt: time(),
    submittedAt: time(),
    completedAt: time(),
    redactedAt: time(),
    linkExpiresAt: time().notNull(),
    /** When the sweep acts next: to expire, to abandon, or to redact after the retention period. */
    dueAt: time(),
  },
  (table) => [
    index().on(table.dueAt).where(sql`${table.dueAt} is not null`),
    index().on(table.workspaceId, table.externalRef),
  ],
);

export const links = pgTable(
  'links',
  {
    id: text().primaryKey(),
    verificationId: verificationId(),
    tokenHash: text().notNull().unique(),
    /** The browser that the link is bound to. */
    deviceHash: text(),
    /** For a hand-off: the link and the browser that asked for it. */
    issuerId: text(),
    issuerDeviceHash: text(),
    createdAt: time().notNull(),
    openedAt: time(),
    closedAt: time(),
  },
  (table) => [index().on(table.verificationId)],
);

/** The photo itself is in the blob store, sealed, under the row's id. */
export const media = pgTable(
  'media',
  {
    id: text().primaryKey(),
    verificationId: verificationId(),
    type: text().$type<MediaType>().notNull(),
    source: text().$type<'camera' | 'virtual_camera' | 'file'>(),
    /** For a head turn: what it answers. */
    challenge: jsonb().$type<Case['challenge']>(),
    /** Of the file as uploaded, to recognise a retried upload. */
    digest: text().notNull(),
    width: integer().notNull(),
    height: integer().notNull(),
    analysis: text().$type<'pending' | 'done' | 'failed'>().notNull(),
    evidence: sealed(),
    /** The last attempt that the photo was part of. */
    attempt: integer(),
    /** Why a decision asked for this photo again. */
    rejectedFor: text().$type<MediaProblem>(),
    createdAt: time().notNull(),
    replacedAt: time(),
  },
  (table) => [
    index().on(table.verificationId),
    uniqueIndex().on(table.verificationId, table.type).where(sql`${table.replacedAt} is null`),
  ],
);

export type Findings = Pick<Decision, 'confidence' | 'scores' | 'flags' | 'overMinimumAge'> & {
  checks: (Decision['checks'][number] & { id: string })[];
};

export const results = pgTable(
  'results',
  {
    id: text().primaryKey(),
    sequence: sequence(),
    verificationId: verificationId(),
    attempt: integer().notNull(),
    status: text().$type<Status>().notNull(),
    reason: text().$type<Reason>(),
    findings: jsonb().$type<Findings>().notNull(),
    extractedData: sealed(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.verificationId)],
);

export const events = pgTable(
  'events',
  {
    id: text().primaryKey(),
    sequence: sequence(),
    verificationId: verificationId(),
    type: text().notNull(),
    actor: text().$type<'integrator' | 'person' | 'system'>().notNull(),
    data: jsonb().$type<Record<string, unknown>>().notNull(),
    personalData: sealed(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.verificationId)],
);

export const blocklistEntries = pgTable(
  'blocklist_entries',
  {
    id: text().primaryKey(),
    workspaceId: workspaceId(),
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

export type Workspace = typeof workspaces.$inferSelect;
export type Verification = typeof verifications.$inferSelect;
export type Link = typeof links.$inferSelect;
export type Media = typeof media.$inferSelect;
