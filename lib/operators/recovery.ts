import { eq } from 'drizzle-orm';
import { HOUR } from '@/lib/platform/clock';
import { operatorAccounts, operatorFactors, operatorSessions, operators } from '@/lib/store/schema';
import { inTransaction, type Services } from '@/lib/store/services';
import { getFirstWorkspace } from '@/lib/workspace/find-workspace';
import { spentLink } from './invitations';
import { createOperator, findByEmail, hashPassword } from './store-operator';
import { addMember, lockTeam } from './team';

const CONTEXT = 'recovery';
const LIFE_MS = HOUR;

interface Claim {
  email: string;
  issuedAt: number;
}

export interface Recovery {
  email: string;
  /** Null when the address has no account, and the link makes an owner of the first workspace. */
  operatorId: string | null;
}

/** Sealed rather than stored, so that the command works while a server holds the embedded database. */
export function recoveryLink(
  { masterKey, config, clock }: Pick<Services, 'masterKey' | 'config' | 'clock'>,
  email: string,
): string {
  const claim: Claim = { email, issuedAt: clock.now().getTime() };
  return `${config.publicUrl}/console/recover/${masterKey.sealJson(claim, CONTEXT).toString('base64url')}`;
}

function readClaim({ masterKey }: Services, token: string): Claim | null {
  try {
    return masterKey.openJson(Buffer.from(token, 'base64url'), CONTEXT);
  } catch {
    return null;
  }
}

/** A link is spent by any password set after it was made. */
export async function findRecovery(services: Services, token: string): Promise<Recovery | null> {
  const claim = readClaim(services, token);
  if (!claim || claim.issuedAt + LIFE_MS <= services.clock.now().getTime()) return null;
  const operator = await findByEmail(services, claim.email);
  if (operator && operator.passwordSetAt.getTime() >= claim.issuedAt) return null;
  return { email: claim.email, operatorId: operator?.id ?? null };
}

async function reset(tx: Services, id: string, password: string): Promise<void> {
  await tx.db
    .update(operatorAccounts)
    .set({ password, updatedAt: tx.clock.now() })
    .where(eq(operatorAccounts.userId, id));
  await tx.db
    .update(operators)
    .set({ twoFactorEnabled: false, ssoSubject: null })
    .where(eq(operators.id, id));
  for (const table of [operatorFactors, operatorSessions])
    await tx.db.delete(table).where(eq(table.userId, id));
}

/** Sets the password, turns TOTP off, unlinks single sign-on and signs out every browser. Returns the account's address. */
export async function recover(
  services: Services,
  token: string,
  given: { name?: string; password: string },
): Promise<string> {
  if (!(await findRecovery(services, token))) throw spentLink();
  const hash = await hashPassword(given.password);
  return inTransaction(services, async (tx) => {
    const { id } = await getFirstWorkspace(tx);
    await lockTeam(tx, id);
    const found = await findRecovery(tx, token);
    if (!found) throw spentLink();
    if (found.operatorId) await reset(tx, found.operatorId, hash);
    else
      await addMember(
        tx,
        id,
        await createOperator(tx, given.name ?? found.email, found.email, hash),
        'owner',
      );
    return found.email;
  });
}
