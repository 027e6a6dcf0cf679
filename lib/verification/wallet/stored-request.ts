import { eq, type SQL } from 'drizzle-orm';
import { type Verification, type WalletRequest, walletRequests } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { LinkHolder } from '../change/caller';
import { cipherFor } from '../change/data-key';

const findWhere = async ({ db }: Services, which: SQL): Promise<WalletRequest | undefined> =>
  (await db.select().from(walletRequests).where(which))[0];

/** The id is the secret that a wallet's link carries. */
export const findRequest = (services: Services, id: string): Promise<WalletRequest | undefined> =>
  findWhere(services, eq(walletRequests.id, id));

/** The verification's request, if it was this browser that asked. */
export async function requestOf(
  services: Services,
  verificationId: string,
  { linkId, deviceHash }: LinkHolder,
): Promise<WalletRequest | undefined> {
  const request = await findWhere(services, eq(walletRequests.verificationId, verificationId));
  return request?.linkId === linkId && request.deviceHash === deviceHash ? request : undefined;
}

export async function changeRequest(
  { db }: Services,
  id: string,
  fields: Partial<WalletRequest>,
): Promise<void> {
  await db.update(walletRequests).set(fields).where(eq(walletRequests.id, id));
}

export async function dropRequest({ db }: Services, verificationId: string): Promise<void> {
  await db.delete(walletRequests).where(eq(walletRequests.verificationId, verificationId));
}

export const isIn = (
  { clock }: Services,
  request: WalletRequest | undefined,
  state: WalletRequest['state'],
): boolean => request?.state === state && request.expiresAt > clock.now();

export const openSecrets = <Secrets>(
  services: Services,
  verification: Verification,
  request: WalletRequest,
): Secrets => cipherFor(services, verification).openJson(request.secrets as Uint8Array, request.id);
