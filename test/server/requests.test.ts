import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENDPOINTS } from '@/lib/http/endpoints';
import { API_KEY } from '../support/client';
import { startInstance } from '../support/instance';

const { api, create, send } = await startInstance();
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

test('no JSON in any field of any call causes a 500', async () => {
  const value = fc.oneof(fc.jsonValue({ stringUnit: 'binary' }), fc.string({ unit: 'binary' }));
  const { id } = await create();
  for (const { route, body } of Object.values(ENDPOINTS).filter((endpoint) => endpoint.body)) {
    const [method, path] = route.split(' ');
    const target = path.replace(
      '{id}',
      path.startsWith('/verifications') ? id : path.startsWith('/webhooks') ? 'default' : 'basic',
    );
    const fields = fc.dictionary(fc.constantFrom(...Object.keys(body.shape)), value, { maxKeys: 2 });
    const isAnswered = async (given) => (await api(method, target, { ...given })).status < 500;
    await fc.assert(fc.asyncProperty(fields, isAnswered), { seed: 1, numRuns: 40 });
  }
});

test('the key may come in either header', async () => {
  const status = async (headers) => (await send('/api/v1/consent', { headers })).status;
  expect(await status({ 'X-API-Key': API_KEY })).toBe(200);
  expect(await status({ Authorization: `bearer ${API_KEY}` })).toBe(200);
  expect(await status({})).toBe(401);
});

test('an id with a NUL in it is simply not found', async () => {
  expect((await api('GET', '/verifications/ver%00')).code).toBe('verification_not_found');
});

test('every wrong field is named at once', async () => {
  const { body } = await api('POST', '/verifications', { country: 1, tags: 'a', applicant: { nmae: 'x' } });
  expect(Object.keys(body.error.details.fields).sort()).toEqual(['applicant.nmae', 'country', 'tags']);
});
