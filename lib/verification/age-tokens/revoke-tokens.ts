import { and, eq, isNull, type SQL } from 'drizzle-orm';
import { ageTokens } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';

export async function revokeTokensWhere({ db, clock }: Services, which: SQL): Promise<void> {
  await db
    .update(ageTokens)
    .set({ revokedAt: clock.now() })
    .where(and(which, isNull(ageTokens.revokedAt)));
}

export function revokeTokensOf(tx: Services, verificationId: string): Promise<void> {
  return revokeTokensWhere(tx, eq(ageTokens.verificationId, verificationId));
}
