import { SignJWT } from 'jose';
import { DAY, fromNow, SECOND } from '@/lib/platform/clock';
import { newId } from '@/lib/platform/ids';
import { ageTokens } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Scope } from '@/lib/workspace/scope';
import { recordEvent } from '../change/audit-trail';
import { changeVerification } from '../change/change-verification';
import { invalidState } from '../change/transition';
import { presentResult } from '../views/present-result';
import { ALGORITHM, privateKey } from './signing-key';

/** Differs for a test token, so that a verifier that checks the audience never takes one as live. */
export function audienceOf({ workspaceId, isSandbox }: Scope): string {
  return isSandbox ? `${workspaceId}:test` : workspaceId;
}

/** A JWT with the age answer and nothing that names the person or the verification. */
export async function issueToken(
  services: Services,
  id: string,
  seconds?: number | null,
): Promise<{ token: string; audience: string; expires_at: string }> {
  const key = await privateKey(services);
  return changeVerification(services, id, async (tx, verification) => {
    if (verification.status !== 'approved') throw invalidState(verification, 'have an age token');
    if (verification.redactedAt)
      throw invalidState(verification, 'have an age token after its data was erased');
    const { minimum_age, over_minimum_age, assurance } = await presentResult(tx, verification);
    const ageOver = over_minimum_age ? minimum_age : null;
    // Redaction revokes it, so by default it claims to last no longer than the data.
    const expiresAt = seconds
      ? fromNow(tx.clock, seconds * SECOND)
      : (verification.dueAt ?? fromNow(tx.clock, DAY));

    const tokenId = newId('tok');
    await tx.db.insert(ageTokens).values({ id: tokenId, verificationId: id });
    await recordEvent(tx, verification, {
      type: 'token_issued',
      actor: 'integrator',
      data: { token_id: tokenId },
    });
    const audience = audienceOf(verification);
    const token = await new SignJWT({
      over18: ageOver !== null && ageOver >= 18,
      age_over: ageOver,
      assurance,
    })
      .setProtectedHeader({ alg: ALGORITHM, kid: key.kid })
      .setIssuer(tx.config.publicUrl)
      .setAudience(audience)
      .setJti(tokenId)
      .setIssuedAt(tx.clock.now())
      .setExpirationTime(expiresAt)
      .sign(key);
    return { token, audience, expires_at: expiresAt.toISOString() };
  });
}
