import { expect, test } from 'vitest';
import { ENDPOINTS } from '@/lib/http/endpoints';
import { workspaces } from '@/lib/store/schema';
import { setFirstKey } from '@/lib/workspace/api-keys';
import { publishConsentText } from '@/lib/workspace/consent-texts';
import { passport, selfie } from '../fixtures';
import { API_KEY, createClient, photoForm, until } from '../support/client';
import { startInstance } from '../support/instance';
import { createIssuer } from '../support/wallet';

const SHOP = 'https://shop.example';
const { api, create, prepare, link, send, routes, services, withKey } = await startInstance({
  ALLOWED_ORIGINS: `${SHOP} https://*.example.org`,
});
const other = { id: 'ws_other', name: 'Other', allowedOrigins: [], createdAt: new Date() };
await services.db.insert(workspaces).values(other);
await publishConsentText(services, other);
await setFirstKey(services, 'ws_other', 'the-key-of-another-workspace');

// Nothing in this file fails a verification, so nothing is ever sent to it.
const webhook = (
  await api('POST', '/webhooks', { url: 'https://hooks.invalid/', events: ['verification.failed'] })
).body;
const verification = await create();
const publishable = await withKey({ type: 'publishable', workflow_id: 'age_document' });
await api('POST', '/workflows', { id: 'watched', checks: ['document'], monitor: true });
await (await prepare({ workflow_id: 'watched' }, { document_front: passport() })).submit();
const watchlist = await api('POST', '/watchlists', 'name\nAnna Eriksson', { 'Content-Type': 'text/csv' });
const IDS = {
  alerts: (await until(async () => (await api('GET', '/alerts')).body.data[0])).id,
  verifications: verification.id,
  webhooks: webhook.id,
  workflows: (await api('POST', '/workflows', { id: 'live_only' })).body.id,
  blocklist: (await api('POST', '/blocklist', photoForm('face', await selfie('a')))).body.id,
  watchlists: watchlist.body.id,
  'trust-roots': (
    await api('POST', '/trust-roots', { certificate: (await createIssuer()).pem, kinds: ['mdl'] })
  ).body.data[0].id,
  keys: publishable.key.id,
};
const STRANGERS = {
  'another workspace': 'the-key-of-another-workspace',
  'a test key': (await withKey({ mode: 'test' })).key.key,
};

const CALLS = routes.flatMap(({ path, handlers }) =>
  Object.keys(handlers)
    .filter((method) => method !== 'OPTIONS')
    .map((method) => `${method} ${path}`),
);
const under = (prefix) =>
  CALLS.filter((call) => call.includes(` ${prefix}`) && !call.endsWith('openapi.json'));

async function attempt(call, key) {
  const [method, path] = call.split(' ');
  const response = await send(path.replace('[id]', IDS[path.split('/')[3]]), {
    method,
    headers: { Authorization: `Bearer ${key}`, Origin: SHOP },
  });
  return { status: response.status, text: await response.text() };
}

test('the routes are exactly the documented ones', () => {
  const documented = Object.values(ENDPOINTS).map(({ route }) =>
    route.replace(' ', ' /api/v1').replaceAll('{', '[').replaceAll('}', ']'),
  );
  expect(under('/api/v1').sort()).toEqual(documented.sort());
});

test.each(under('/api/v1'))('%s', async (call) => {
  expect((await attempt(call, link(verification.url).token)).status).toBe(401);
  expect((await attempt(call, publishable.key.key)).status).toBe(
    call === 'POST /api/v1/verifications' ? 201 : 403,
  );
  for (const [who, key] of Object.entries(STRANGERS)) {
    const { status, text } = await attempt(call, key);
    if (call.includes('[id]')) expect(status, who).toBe(404);
    else expect(status, who).toBeLessThan(500);
    for (const id of Object.values(IDS)) expect(text, who).not.toContain(id);
  }
});

test.each(under('/api/capture'))('%s takes no key', async (call) => {
  for (const key of [API_KEY, publishable.key.key, ...Object.values(STRANGERS)])
    expect((await attempt(call, key)).status).toBe(401);
});

test('a live key does not see test data either', async () => {
  const { id } = await createClient(send, STRANGERS['a test key']).create();
  expect((await api('GET', `/verifications/${id}`)).status).toBe(404);
  expect(JSON.stringify((await api('GET', '/verifications')).body)).not.toContain(id);
});

test('a publishable key works only from an allowed origin, on its own workflow', async () => {
  const from = (Origin, body = {}) =>
    publishable.api('POST', '/verifications', body, Origin ? { Origin } : {});
  expect((await from('https://a.example.org', { external_ref: 'u1' })).body).toMatchObject({
    workflow_id: 'age_document',
    external_ref: 'u1',
  });
  for (const origin of [
    null,
    'https://shop.example.evil.test',
    'https://notexample.org',
    'http://a.example.org',
  ])
    expect((await from(origin)).code).toBe('forbidden');
  for (const body of [
    { checks: ['liveness'] },
    { workflow_id: 'basic' },
    { webhook_url: SHOP },
    { redirect_url: SHOP },
    { send_email: true },
  ]) {
    expect((await from(SHOP, body)).code).toBe('forbidden');
  }
});

test('a key is shown once and can be revoked, and a test key cannot make a live one', async () => {
  const made = await withKey({ name: 'CI', mode: 'test' });
  expect(made.key.key).toMatch(/^sk_test_/);
  expect(JSON.stringify((await api('GET', '/keys')).body)).not.toContain(made.key.key);
  expect((await made.api('POST', '/keys', { mode: 'live' })).code).toBe('forbidden');
  expect((await made.api('POST', '/keys')).body.mode).toBe('test');

  expect((await api('DELETE', `/keys/${made.key.id}`)).body.revoked_at).not.toBeNull();
  expect((await made.api('GET', '/verifications')).status).toBe(401);
});
