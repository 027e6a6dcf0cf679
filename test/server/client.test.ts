import { expect, test } from 'vitest';
import { ENDPOINTS } from '@/lib/http/endpoints';
import { MINUTE } from '@/lib/platform/clock';
import { createClient, paginate, verifyWebhook } from '@/lib/sdk/client';
import { API_KEY, until } from '../support/client';
import { startInstance } from '../support/instance';
import { startReceiver } from '../support/receivers';
import { ANY_PICTURE } from '../support/sandbox';

const { send, advance } = await startInstance({ WEBHOOK_ALLOW_PRIVATE: '1' });
const direct = (url, init) => send(url.pathname + url.search, init);
const clientWith = (options) =>
  createClient({ baseUrl: 'http://localhost', apiKey: API_KEY, fetch: direct, ...options });
const live = clientWith({});
const signed = await live.keys.create({ mode: 'test', require_signature: true });
const signing = { apiKey: signed.key, signingSecret: signed.signing_secret };

test('a whole verification with a key that signs, uploads and queries included, and its webhook', async () => {
  const { verifications, consent, webhooks } = clientWith(signing);
  const receiver = await startReceiver();
  const { secret } = await webhooks.create({ url: receiver.url, events: ['verification.approved'] });
  const { id } = await verifications.create({ workflow_id: 'basic', external_ref: 'ü +&/' });
  await verifications.consent(id, { version: (await consent.get()).version });
  await verifications.upload(id, { type: 'document_front', document_type: 'passport', file: ANY_PICTURE });
  await verifications.submit(id);
  await expect(verifications.waitForDecision(id, { timeoutMs: 0 })).rejects.toMatchObject({
    code: 'timeout',
  });

  const waiting = verifications.waitForDecision(id, { intervalMs: 10 });
  await verifications.sandbox(id, { status: 'approved' });
  expect((await waiting).status).toBe('approved');
  expect((await verifications.list({ external_ref: 'ü +&/', tag: undefined })).data).toHaveLength(1);

  const { body, headers } = await until(() => receiver.received[0]);
  receiver.close();
  expect(verifyWebhook(body, headers, secret).data.id).toBe(id);
  expect(() => verifyWebhook(body.replace('approved', 'declined'), headers, secret)).toThrow();
});

test('it covers every call of the API', async () => {
  const called = new Set();
  const record = async (url, { method }) => {
    called.add(
      `${method} ${url.pathname.replace('/api/v1', '').replace('ID', '{id}').replace('ID', '{delivery_id}')}`,
    );
    return Response.json({ status: 'approved' });
  };
  const methods = Object.values(clientWith({ fetch: record })).flatMap(Object.values);
  for (const method of methods)
    await (method.length ? method('ID', ...(method.length === 3 ? ['ID'] : [])) : method());
  expect([...called].sort()).toEqual(
    Object.values(ENDPOINTS)
      .map(({ route }) => route)
      .sort(),
  );
});

test('a lost answer and a proxy error are retried, and create one verification', async () => {
  const faults = [
    async (url, init) => direct(url, init).then(() => Promise.reject(new TypeError('fetch failed'))),
    async () => new Response('Bad gateway', { status: 502 }),
  ];
  const { verifications } = clientWith({ fetch: (url, init) => (faults.shift() ?? direct)(url, init) });
  const { id } = await verifications.create({ external_ref: 'retried' });
  expect((await verifications.list({ external_ref: 'retried' })).data.map((one) => one.id)).toEqual([id]);
});

test('a refusal is not retried, and carries its code', async () => {
  let calls = 0;
  const { verifications } = clientWith({ fetch: (url, init) => ++calls && direct(url, init) });
  await expect(verifications.get('ver_none')).rejects.toMatchObject({
    code: 'verification_not_found',
    status: 404,
    requestId: expect.stringMatching(/^req_/),
  });
  expect(calls).toBe(1);
});

test('paginate gives each item once, while new ones arrive', async () => {
  const made = [];
  for (let count = 0; count < 105; count++)
    made.unshift((await live.verifications.create({ tags: ['paged'] })).id);
  const seen = [];
  for await (const { id } of paginate((paging) => live.verifications.list({ tag: 'paged', ...paging }))) {
    if (seen.push(id) === 1) await live.verifications.create({ tags: ['paged'] });
  }
  expect(seen).toEqual(made);
});

test('a request that is unsigned, altered or stale is refused', async () => {
  const create = (options) => clientWith({ ...signing, ...options }).verifications.create({ tags: ['a'] });
  const refused = { code: 'invalid_signature', status: 401 };
  await expect(create({ signingSecret: undefined })).rejects.toMatchObject(refused);
  await expect(
    create({ fetch: (url, init) => direct(url, { ...init, body: '{"tags":["b"]}' }) }),
  ).rejects.toMatchObject(refused);
  await expect(create({ fetch: (_url, init) => send('/api/v1/keys', init) })).rejects.toMatchObject(refused);
  advance(6 * MINUTE);
  await expect(create({})).rejects.toMatchObject(refused);
});
