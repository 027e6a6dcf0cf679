import { and, eq } from 'drizzle-orm';
import { RequestError } from '@/lib/platform/request-error';
import { type Verification, verifications } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { type Scope, within } from '@/lib/workspace/scope';

export function orNotFound([verification]: Verification[]): Verification {
  if (!verification)
    throw new RequestError('verification_not_found', 'There is no verification with this id.');
  return verification;
}

/** For an id that comes from outside. A verification of another workspace or mode is simply not found. */
export async function findVerification({ db }: Services, scope: Scope, id: string): Promise<Verification> {
  const owned = and(eq(verifications.id, id), within(verifications, scope));
  return orNotFound(await db.select().from(verifications).where(owned));
}

export async function loadVerification({ db }: Services, id: string): Promise<Verification> {
  return orNotFound(await db.select().from(verifications).where(eq(verifications.id, id)));
}

/** Oldest first. */
export function findByReference({ db }: Services, scope: Scope, reference: string): Promise<Verification[]> {
  return db
    .select()
    .from(verifications)
    .where(and(within(verifications, scope), eq(verifications.externalRef, reference)))
    .orderBy(verifications.sequence);
}
