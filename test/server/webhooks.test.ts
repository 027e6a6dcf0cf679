import { Webhook } from 'standardwebhooks';
import { afterEach, expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '@/lib/platform/clock';
import { passport } from '../fixtures';
import { until } from '../support/client';
import { startInstance } from '../support/instance';
import { startReceiver } from '../support/receivers';

const { api, create, prepare, link, services, advance, sweep } = await startInstance({
  WEBHOOK_ALLOW_PRIVATE: '1',
});
const receivers = [];
const answerWith = (statusOf) => (response, count) => response.writeHead(statusOf(count)).end();

async function subscribe(events, answer?) {
  const receiver = await startReceiver(answer);
  receivers.push(receiver);
  const { id, secret } = (await api('POST', '/webhooks', { url: receiver.url, events })).body;
  const call = (method, path, body?) => api(method, `/webhooks/${id}${path}`, body);
  const log = async () => (await call('GET', '/deliveries')).body.data;
  const tried = (times) => until(async () => (await log()).find(({ attempts }) => attempts.length === times));
  return { ...receiver, secret, call, log, tried };
}

afterEach(async () => {
  services.config.webhookAllowPrivate = true;
  for (const { id } of (await api('GET', '/webhooks')).body.data) await api('DELETE', `/webhooks/${id}`);
  for (const receiver of receivers.splice(0)) receiver.close();
});

test('every step arrives signed, without personal data, and a filter takes only its own', async () => {
  const [all, decisions] = [
    await subscribe(null),
    await subscribe(['verification.approved', 'verification.declined']),
  ];
  const verification = await prepare(
    { workflow_id: 'basic', applicant: { name: 'Anna Eriksson' }, metadata: { plan: 'gold' } },
    { document_front: passport() },
  );
  await link(verification.url).state();
  await verification.submit();
  // A request still under way when the clock jumps would rightly be sent again.
  for (const hook of [all, decisions])
    await until(async () => (await hook.log()).every(({ status }) => status === 'delivered'));
  advance(30 * DAY);
  await sweep();

  const expected = [
    'created',
    'started',
    'opened',
    'submitted',
    'check_completed',
    'check_completed',
    'approved',
    'retention_expired',
    'redacted',
  ];
  await until(() => all.received.length >= expected.length && decisions.received.length);
  expect(all.types().sort()).toEqual(expected.map((type) => `verification.${type}`).sort());
  for (const { body, headers } of all.received) {
    expect(new Webhook(all.secret).verify(body, headers).data.id).toBe(verification.id);
    expect(() => new Webhook(decisions.secret).verify(body, headers)).toThrow();
    expect(body).not.toMatch(/eriksson|gold|1990-/i);
  }
  expect(decisions.received.map(({ event }) => event)).toMatchObject([
    { type: 'verification.approved', data: { status: 'approved' } },
  ]);
});

test("a verification's own URL is signed with the default secret, and hears of its lapsed link once", async () => {
  const receiver = await startReceiver();
  receivers.push(receiver);
  await create({ webhook_url: receiver.url });
  await until(
    async () => (await api('GET', '/webhooks/default/deliveries?status=delivered')).body.data.length,
  );
  advance(21 * MINUTE);
  await sweep();
  await sweep();
  await until(() => receiver.received.length === 2);
  const { secret } = (await api('GET', '/webhooks/default')).body;
  expect(
    receiver.received.map(({ body, headers }) => new Webhook(secret).verify(body, headers).type),
  ).toEqual(['verification.created', 'verification.link_expired']);
  expect((await api('GET', '/webhooks/default/deliveries')).body.pagination.total).toBe(2);
});

test('a failure is retried under the same id for about three days, and can then be replayed', async () => {
  let isUp = false;
  const hook = await subscribe(
    ['verification.failed'],
    answerWith(() => (isUp ? 204 : 503)),
  );
  await hook.call('POST', '/test');
  let delivery = await hook.tried(1);
  while (delivery.status === 'pending') {
    advance(Date.parse(delivery.next_attempt_at) - services.clock.now().getTime());
    await sweep();
    delivery = await hook.tried(delivery.attempts.length + 1);
  }
  const days = (Date.parse(delivery.attempts.at(-1).at) - Date.parse(delivery.created_at)) / DAY;
  expect([delivery.status, days > 2.3 && days < 3.7]).toEqual(['failed', true]);

  isUp = true;
  await hook.call('POST', `/deliveries/${delivery.id}/replay`);
  expect((await hook.tried(delivery.attempts.length + 1)).status).toBe('delivered');
  expect(new Set(hook.received.map(({ headers }) => headers['webhook-id']))).toEqual(new Set([delivery.id]));
});

test('a redirect is a failure, and is not followed', async () => {
  const target = await startReceiver();
  receivers.push(target);
  const hook = await subscribe(['verification.failed'], (response) =>
    response.writeHead(307, { Location: target.url }).end(),
  );
  await hook.call('POST', '/test');
  expect(await hook.tried(1)).toMatchObject({ status: 'pending', attempts: [{ status_code: 307 }] });
  expect(target.received).toEqual([]);
});

test('410 disables an endpoint until it is enabled again', async () => {
  const hook = await subscribe(
    ['verification.created'],
    answerWith((count) => (count === 1 ? 410 : 200)),
  );
  await create();
  expect((await hook.tried(1)).status).toBe('failed');
  await create();
  expect([(await hook.call('GET', '')).body.enabled, (await hook.log()).length]).toEqual([false, 1]);
  await hook.call('PATCH', '', { enabled: true });
  await create();
  await until(() => hook.received.length === 2);
});

test('an endpoint that never answers delays no other', async () => {
  const [slow, quick] = [
    await subscribe(['verification.created'], () => {}),
    await subscribe(['verification.created']),
  ];
  for (let count = 0; count < 20; count++) await create();
  await until(() => quick.received.length === 20);
  // The last delivery got through while the slow endpoint's had not even had one try.
  expect((await slow.log())[0].attempts).toEqual([]);
  expect(slow.received.length).toBeGreaterThan(1);
});

test('after a rotation both secrets verify, until the overlap ends', async () => {
  const hook = await subscribe(['verification.failed']);
  const { secret } = (await hook.call('POST', '/rotate', { overlap_seconds: 3600 })).body;
  async function verifiedBy() {
    const { id } = (await hook.call('POST', '/test')).body;
    const { body, headers } = await until(() =>
      hook.received.find((one) => one.headers['webhook-id'] === id),
    );
    const results = await Promise.allSettled(
      [hook.secret, secret].map(async (one) => new Webhook(one).verify(body, headers)),
    );
    return results.map(({ status }) => status === 'fulfilled');
  }
  expect(await verifiedBy()).toEqual([true, true]);
  advance(HOUR);
  expect(await verifiedBy()).toEqual([false, true]);
});

test.each(['127.0.0.1', 'localhost'])(
  'unless allowed, %s is refused when added, and again when connecting',
  async (host) => {
    const hook = await subscribe(['verification.failed']);
    const url = hook.url.replace('127.0.0.1', host);
    await hook.call('PATCH', '', { url });
    services.config.webhookAllowPrivate = false;
    expect((await api('POST', '/webhooks', { url })).body.error.details.fields.url).toContain(
      'WEBHOOK_ALLOW_PRIVATE',
    );
    expect((await api('POST', '/verifications', { webhook_url: url })).status).toBe(400);

    await hook.call('POST', '/test');
    expect((await hook.tried(1)).attempts).toMatchObject([{ error: 'PRIVATE_ADDRESS' }]);
    expect(hook.received).toEqual([]);
  },
);
