import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { createAuthEndpoint } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import { betterAuth } from 'better-auth/minimal';
import { twoFactor } from 'better-auth/plugins/two-factor';
import { z } from 'zod';
import {
  operatorAccounts,
  operatorChallenges,
  operatorFactors,
  operatorSessions,
  operators,
} from '@/lib/store/schema';
import type { Services } from '@/lib/store/services';
import { PASSWORD_LENGTH } from '@/lib/vocabulary/roles';

const TABLES = {
  user: operators,
  session: operatorSessions,
  account: operatorAccounts,
  verification: operatorChallenges,
  twoFactor: operatorFactors,
};

/** Starts a session for someone whom the single sign-on provider has vouched for. */
const vouchedSessions = {
  id: 'vouched-sessions',
  endpoints: {
    signInVouched: createAuthEndpoint(
      '/sign-in/vouched',
      { method: 'POST', body: z.object({ userId: z.string() }) },
      async (call) => {
        const { internalAdapter } = call.context;
        const user = await internalAdapter.findUserById(call.body.userId);
        if (!user) throw new Error('The operator is gone.');
        await setSessionCookie(call, { user, session: await internalAdapter.createSession(user.id) });
        return call.json({});
      },
    ),
  },
};

/** Better Auth keeps passwords, sessions and TOTP. Its own routes are not served: only our actions call it. */
export function createAuth({ db, config }: Services, secret: string, sessionSeconds: number) {
  return betterAuth({
    appName: 'Selfproof',
    baseURL: config.publicUrl,
    secret,
    database: drizzleAdapter(db, { provider: 'pg', schema: TABLES }),
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: PASSWORD_LENGTH.min,
      maxPasswordLength: PASSWORD_LENGTH.max,
    },
    session: { expiresIn: sessionSeconds, disableSessionRefresh: true },
    plugins: [twoFactor(), vouchedSessions],
    advanced: {
      cookiePrefix: 'selfproof',
      useSecureCookies: config.publicUrl.startsWith('https:'),
      // The capture page and the APIs never see them.
      defaultCookieAttributes: { path: '/console', sameSite: 'lax', httpOnly: true },
      ipAddress: { disableIpTracking: true },
    },
    // Its messages name email addresses.
    logger: { disabled: true },
    telemetry: { enabled: false },
  });
}

export type Auth = ReturnType<typeof createAuth>;
