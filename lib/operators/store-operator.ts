import { eq } from 'drizzle-orm';
import { newId } from '@/lib/platform/ids';
import { RequestError } from '@/lib/platform/request-error';
import { operatorAccounts, operators } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';

/** Slow on purpose, so call it before a transaction and not inside one. */
export async function hashPassword(password: string): Promise<string> {
  return (await import('better-auth/crypto')).hashPassword(password);
}

export async function findByEmail(
  { db }: Services,
  email: string,
): Promise<{ id: string; passwordSetAt: Date } | undefined> {
  const [found] = await db
    .select({ id: operators.id, passwordSetAt: operatorAccounts.updatedAt })
    .from(operators)
    .innerJoin(operatorAccounts, eq(operatorAccounts.userId, operators.id))
    .where(eq(operators.email, email));
  return found;
}

/** Writes the rows that the library's sign-up would, but in the caller's transaction. Returns the id. */
export async function createOperator(
  tx: Services,
  name: string,
  email: string,
  passwordHash: string,
): Promise<string> {
  const id = newId('opr');
  const stamps = { createdAt: tx.clock.now(), updatedAt: tx.clock.now() };
  const added = await tx.db
    .insert(operators)
    .values({ id, name, email, ...stamps })
    .onConflictDoNothing()
    .returning();
  if (!added.length)
    throw new RequestError(
      'invalid_state',
      'This address has an account. Sign in, then open the link again.',
    );
  await tx.db
    .insert(operatorAccounts)
    .values({ id, userId: id, accountId: id, providerId: 'credential', password: passwordHash, ...stamps });
  return id;
}
