import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBody } from '@/lib/http/schemas/verifications';
import { workspaces } from '@/lib/platform/database/schema';
import { setApiKey } from '@/lib/workspace/api-keys';
import { API_KEY } from '../support/client';
import { startInstance } from '../support/instance';

const { api, create, link, send, routes, services } = await startInstance();
const nested = (depth) => `{"metadata":${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}}`;

test('create takes an empty body, and answers with the link', async () => {
  const { status, body } = await api('POST', '/verifications');
  expect(status).toBe(201);
  expect(body).toMatchObject({
    id: expect.stringMatching(/^ver_/),
    status: 'created',
    workflow_id: 'kyc',
    attempts_remaining: 5,
    required_media: ['document_front', 'document_back', 'selfie'],
    qr_code_data_url: expect.stringMatching(/^data:image\/png;base64,/),
    polling_interval_ms: 2000,
  });
  expect(Date.parse(body.expires_at) - Date.parse(body.created_at)).toBeCloseTo(20 * 60_000, -3);
});

test('what the caller gave comes back, tidied where that is harmless', async () => {
  const given = {
    external_ref: "o'brien; drop table",
    tags: ['a,b', '{"}'],
    metadata: { cart: [1, { é: null }] },
    locale: 'pt-BR',
  };
  const body = `\uFEFF${JSON.stringify({ ...given, country: 'de', applicant: { email: ' maren@example.com ' } })}`;
  expect(await (await create(body)).get()).toMatchObject({
    ...given,
    country: 'DE',
    applicant: { email: 'maren@example.com' },
  });
});

test.each([
  [{ workflow: 'kyc' }, 'workflow'],
  [{ workflow_id: 'none' }, 'workflow_id'],
  [{ applicant: { email: 'nobody' } }, 'applicant.email'],
  [{ redirect_url: 'javascript:alert(1)' }, 'redirect_url'],
  [{ external_ref: 'a\0b' }, 'external_ref'],
  [{ tags: ['\ud800'] }, 'tags.0'],
  [{ country: 'Germany' }, 'country'],
  [{ expires_in: 8 * 86_400 }, 'expires_in'],
  [{ checks: ['face_match'] }, 'checks'],
  [{ metadata: { text: 'x'.repeat(20_000) } }, 'metadata'],
  [nested(20_000), 'metadata'],
  ['[]', 'body'],
])('bad body %# is a 400 that names the field', async (body, field) => {
  const answer = await api('POST', '/verifications', body);
  expect(answer).toMatchObject({ status: 400, code: 'invalid_request' });
  expect(Object.keys(answer.body.error.details.fields)).toEqual([field]);
  expect(answer.body.error.request_id).toBe(answer.headers.get('X-Request-Id'));
});

test.each(['{"a":', `"${'x'.repeat(300_000)}"`])('malformed or huge JSON %# is a 400', async (body) => {
  expect((await api('POST', '/verifications', body)).status).toBe(400);
});

test('no JSON in any field causes a 500', async () => {
  const value = fc.oneof(fc.jsonValue({ stringUnit: 'binary' }), fc.string({ unit: 'binary' }));
  const body = fc.dictionary(fc.constantFrom(...Object.keys(createBody.shape)), value, { maxKeys: 2 });
  await fc.assert(
    fc.asyncProperty(body, async (fields) => {
      expect([201, 400]).toContain((await api('POST', '/verifications', { ...fields })).status);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('the key may come in either header', async () => {
  const status = async (headers) => (await send('/api/v1/consent', { headers })).status;
  expect(await status({ 'X-API-Key': API_KEY })).toBe(200);
  expect(await status({ Authorization: `bearer ${API_KEY}` })).toBe(200);
  expect(await status({})).toBe(401);
});

test("every route refuses the other API's credential, and another workspace's key finds nothing", async () => {
  await services.db
    .insert(workspaces)
    .values({ id: 'ws_other', name: 'Other', allowedOrigins: [], createdAt: new Date() });
  await setApiKey(services, 'ws_other', 'the-key-of-another-workspace');
  const { id, url } = await create();
  const calls = routes.flatMap(({ path, handlers }) =>
    Object.keys(handlers).map((method) => ({ method, path })),
  );
  const status = async ({ method, path }, key) =>
    (await send(path.replace('[id]', id), { method, headers: { Authorization: `Bearer ${key}` } })).status;

  const under = (prefix) => calls.filter(({ path }) => path.startsWith(prefix));
  expect(under('/api/v1/verifications/[id]').length).toBeGreaterThan(8);
  for (const call of under('/api/v1'))
    expect([call, await status(call, link(url).token)]).toEqual([call, 401]);
  for (const call of under('/api/capture')) expect([call, await status(call, API_KEY)]).toEqual([call, 401]);
  for (const call of under('/api/v1/verifications/[id]'))
    expect([call, await status(call, 'the-key-of-another-workspace')]).toEqual([call, 404]);
  expect((await api('GET', '/verifications/ver%00')).code).toBe('verification_not_found');
});
