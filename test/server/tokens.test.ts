import { createLocalJWKSet, generateKeyPair, jwtVerify, SignJWT } from 'jose';
import { expect, test } from 'vitest';
import { MINUTE } from '@/lib/platform/clock';
import { startInstance } from '../support/instance';
import { decideInSandbox } from '../support/sandbox';

const { api, send, advance, withKey } = await startInstance();
const sandbox = await withKey({ mode: 'test' });
const validate = async (token, caller = sandbox.api) =>
  (await caller('POST', '/tokens/validate', { token })).body;

async function issue(body = {}, options = {}) {
  const verification = await decideInSandbox(sandbox, 'approved', body);
  return { verification, ...(await verification.call('POST', '/token', options)).body };
}

test('a token verifies against the published keys, and holds the age answer and no identity', async () => {
  const { token, audience } = await issue({ external_ref: 'u1' });
  const published = await (await send('/.well-known/jwks.json')).json();
  expect(published.keys.map(({ d }) => d)).toEqual([undefined]);
  const { payload } = await jwtVerify(token, createLocalJWKSet(published), {
    audience,
    issuer: 'http://localhost:3000',
  });
  expect(Object.keys(payload).sort()).toEqual([
    'age_over',
    'assurance',
    'aud',
    'exp',
    'iat',
    'iss',
    'jti',
    'over18',
  ]);
  expect(await validate(token)).toEqual({ valid: true, over18: true, reason: 'OK' });
});

test('only an approved verification has one', async () => {
  expect((await (await decideInSandbox(sandbox, 'declined')).call('POST', '/token')).code).toBe(
    'invalid_state',
  );
});

test('TOKEN_EXPIRED', async () => {
  const { token } = await issue({}, { expires_in: 60 });
  advance(2 * MINUTE);
  expect(await validate(token)).toEqual({ valid: false, over18: false, reason: 'TOKEN_EXPIRED' });
});

test('TOKEN_REVOKED, by a call or by redaction', async () => {
  const [revoked, redacted] = [await issue(), await issue()];
  await sandbox.api('POST', '/tokens/revoke', { token: revoked.token });
  expect((await validate(redacted.token)).valid).toBe(true);
  await redacted.verification.call('DELETE', '/data');
  for (const { token } of [revoked, redacted]) expect((await validate(token)).reason).toBe('TOKEN_REVOKED');
});

test("TOKEN_NOT_FOUND, for nonsense, a forgery, or another mode's token, which cannot be revoked either", async () => {
  const { token } = await issue();
  const claims = JSON.parse(Buffer.from(token.split('.')[1], 'base64url'));
  const forged = await new SignJWT(claims)
    .setProtectedHeader({ alg: 'ES256' })
    .sign((await generateKeyPair('ES256')).privateKey);
  for (const other of ['', 'a.b.c', forged]) expect((await validate(other)).reason).toBe('TOKEN_NOT_FOUND');
  expect((await api('POST', '/tokens/revoke', { token })).body.reason).toBe('TOKEN_NOT_FOUND');
  expect((await validate(token)).reason).toBe('OK');
});

test.each([[['liveness']], [[{ type: 'age', minimum_age: 16 }]]])(
  'UNDERAGE_OR_UNKNOWN, after the checks %j',
  async (checks) => {
    expect(await validate((await issue({ checks })).token)).toEqual({
      valid: false,
      over18: false,
      reason: 'UNDERAGE_OR_UNKNOWN',
    });
  },
);
