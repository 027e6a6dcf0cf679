import type { Configuration } from 'openid-client';
import type { Config, SsoSettings } from '@/lib/platform/config';

const TIMEOUT_SECONDS = 10;

/** What ties the provider's answer to the browser that asked. */
export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
}

/** Who the provider says has signed in. */
export interface Vouched {
  /** With the issuer, since a subject means nothing at another. */
  subject: string;
  /** Null unless it can be relied on. */
  email: string | null;
  name: string | null;
}

export const callbackUrl = ({ publicUrl }: Config): string => `${publicUrl}/console/sso/callback`;

/** Asked afresh each time: sign-ins are rare, and the provider's keys and addresses may change. */
async function discover({ issuer, clientId, clientSecret }: SsoSettings): Promise<Configuration> {
  const client = await import('openid-client');
  // The settings allow plain HTTP only on this machine.
  const execute = [
    client.enableNonRepudiationChecks,
    ...(issuer.startsWith('http:') ? [client.allowInsecureRequests] : []),
  ];
  const authenticate: ReturnType<typeof client.ClientSecretPost> = (server, ...rest) => {
    const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') === false;
    (takesPost ? client.ClientSecretPost : client.ClientSecretBasic)(clientSecret)(server, ...rest);
  };
  return client.discovery(new URL(issuer), clientId, undefined, authenticate, {
    execute,
    timeout: TIMEOUT_SECONDS,
  });
}

export async function authorisationRequest(
  config: Config,
  sso: SsoSettings,
): Promise<{ url: URL; checks: Checks }> {
  const client = await import('openid-client');
  const checks = {
    state: client.randomState(),
    nonce: client.randomNonce(),
    verifier: client.randomPKCECodeVerifier(),
  };
  const url = client.buildAuthorizationUrl(await discover(sso), {
    redirect_uri: callbackUrl(config),
    scope: 'openid email profile',
    state: checks.state,
    nonce: checks.nonce,
    code_challenge: await client.calculatePKCECodeChallenge(checks.verifier),
    code_challenge_method: 'S256',
  });
  return { url, checks };
}

/** `query` is what the provider sent the browser back with. Throws unless it is a good answer to our own request. */
export async function redeemAnswer(
  config: Config,
  sso: SsoSettings,
  query: string,
  checks: Checks,
): Promise<Vouched> {
  const client = await import('openid-client');
  const provider = await discover(sso);
  const tokens = await client.authorizationCodeGrant(provider, new URL(callbackUrl(config) + query), {
    expectedState: checks.state,
    expectedNonce: checks.nonce,
    pkceCodeVerifier: checks.verifier,
  });
  const signed = tokens.claims();
  if (!signed) throw new Error('The provider sent no ID token.');
  const { email, email_verified, name } = signed.email
    ? signed
    : await client.fetchUserInfo(provider, tokens.access_token, signed.sub);
  const isVerified = String(email_verified ?? sso.trustsEmail) === 'true';
  return {
    subject: `${signed.iss} ${signed.sub}`,
    email: typeof email === 'string' && isVerified ? email.toLowerCase() : null,
    name: typeof name === 'string' ? name.replaceAll('\0', '').slice(0, 100) : null,
  };
}
