import { and, eq, isNull } from 'drizzle-orm';
import { newToken } from '@/lib/platform/ids';
import { operators } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { findInvitation, spendInvitation } from '../invitations';
import { createOperator, hashPassword } from '../store-operator';
import type { Vouched } from './provider';

type Row = typeof operators.$inferSelect;

export type Refusal = 'unverified' | 'no_account' | 'other_address' | 'spent';

/** An address links an account only once. From then on the subject does, since a provider may give the address to someone else. */
async function findLinked({ db }: Services, { subject, email }: Vouched): Promise<Row | undefined> {
  const [linked] = await db.select().from(operators).where(eq(operators.ssoSubject, subject));
  if (linked || !email) return linked;
  const isUnlinked = and(eq(operators.email, email), isNull(operators.ssoSubject));
  return (await db.update(operators).set({ ssoSubject: subject }).where(isUnlinked).returning())[0];
}

/** The provider says who someone is. Only an account or an invitation lets them in. */
export async function admitVouched(
  services: Services,
  vouched: Vouched,
  token: string | null,
): Promise<Row | Refusal> {
  const known = await findLinked(services, vouched);
  const email = known?.email ?? vouched.email;
  if (!email) return 'unverified';
  if (!token) return known ?? 'no_account';

  const invitation = await findInvitation(services, token);
  if (!invitation) return 'spent';
  if ((invitation.email ?? email) !== email) return 'other_address';
  const name = vouched.name || email;
  // A password that nobody knows, which `selfproof recover` can replace.
  const hash = await hashPassword(newToken());
  await spendInvitation(
    services,
    token,
    async (tx) => known ?? { id: await createOperator(tx, name, email, hash), name },
  );
  return (await findLinked(services, vouched)) ?? 'no_account';
}
