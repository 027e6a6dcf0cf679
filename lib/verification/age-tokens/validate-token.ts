import { eq } from 'drizzle-orm';
import { compactVerify, createLocalJWKSet, decodeJwt } from 'jose';
import { SECOND } from '@/lib/platform/clock';
import { ageTokens } from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import type { Scope } from '@/lib/workspace/scope';
import { audienceOf } from './issue-token';
import { revokeTokensWhere } from './revoke-tokens';
import { ALGORITHM, publicKeys } from './signing-key';
import type { TokenReason } from './token-reasons';

export interface Validation {
  valid: boolean;
  over18: boolean;
  reason: TokenReason;
}

interface Claims {
  jti: string;
  exp: number;
  over18: boolean;
}

/** Null for anything that we did not sign for this workspace and mode. */
async function readClaims(services: Services, scope: Scope, token: string): Promise<Claims | null> {
  const keys = createLocalJWKSet(await publicKeys(services));
  if (!(await compactVerify(token, keys, { algorithms: [ALGORITHM] }).catch(() => null))) return null;
  const claims = decodeJwt<Claims>(token);
  return claims.aud === audienceOf(scope) ? claims : null;
}

async function reasonFor(services: Services, claims: Claims | null): Promise<TokenReason> {
  const [row] = claims ? await services.db.select().from(ageTokens).where(eq(ageTokens.id, claims.jti)) : [];
  if (!claims || !row) return 'TOKEN_NOT_FOUND';
  if (row.revokedAt) return 'TOKEN_REVOKED';
  if (claims.exp * SECOND <= services.clock.now().getTime()) return 'TOKEN_EXPIRED';
  return claims.over18 ? 'OK' : 'UNDERAGE_OR_UNKNOWN';
}

export async function validateToken(services: Services, scope: Scope, token: string): Promise<Validation> {
  const reason = await reasonFor(services, await readClaims(services, scope, token));
  return { valid: reason === 'OK', over18: reason === 'OK', reason };
}

/** Answers as validating it afterwards would. */
export async function revokeToken(services: Services, scope: Scope, token: string): Promise<Validation> {
  const claims = await readClaims(services, scope, token);
  if (claims) await revokeTokensWhere(services, eq(ageTokens.id, claims.jti));
  return validateToken(services, scope, token);
}
