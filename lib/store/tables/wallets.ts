import { integer, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import type { CredentialKind, WalletRefusal } from '@/lib/vocabulary/wallets';
import { isSandbox, sealed, sequence, time } from './columns';
import { verificationId } from './verifications';
import { workspaceId } from './workspaces';

export const trustRoots = pgTable(
  'trust_roots',
  {
    id: text().primaryKey(),
    sequence: sequence(),
    workspaceId: workspaceId(),
    isSandbox: isSandbox(),
    fingerprint: text().notNull(),
    /** PEM. */
    certificate: text().notNull(),
    kinds: text().array().$type<CredentialKind[]>().notNull(),
    statusOrigins: text().array().notNull(),
    expiresAt: time().notNull(),
    createdAt: time().notNull(),
  },
  (table) => [uniqueIndex().on(table.workspaceId, table.isSandbox, table.fingerprint)],
);

export const requestCertificates = pgTable(
  'request_certificates',
  {
    id: text().primaryKey(),
    workspaceId: workspaceId(),
    isSandbox: isSandbox(),
    /** The private key and its certificates. Sealed with the master key. */
    contents: sealed().notNull(),
  },
  (table) => [uniqueIndex().on(table.workspaceId, table.isSandbox)],
);

/** A verification's latest request to a wallet. */
export const walletRequests = pgTable('wallet_requests', {
  verificationId: verificationId().primaryKey(),
  id: text().notNull().unique(),
  /** The browser that asked. */
  linkId: text().notNull(),
  deviceHash: text().notNull(),
  /** `answered` once a wallet that was opened by link has given a good answer, until that browser claims it. */
  state: text().$type<'open' | 'answered' | 'spent'>().notNull(),
  /** The nonce and key, and then that answer. */
  secrets: sealed(),
  refusal: text().$type<WalletRefusal>(),
  wrongCodes: integer().notNull(),
  expiresAt: time().notNull(),
});

export type TrustRoot = typeof trustRoots.$inferSelect;
export type WalletRequest = typeof walletRequests.$inferSelect;
