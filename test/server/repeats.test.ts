import { sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '@/lib/platform/clock';
import { createClient, photoForm } from '../support/client';
import { startInstance } from '../support/instance';
import { ANY_PICTURE } from '../support/sandbox';

const { api, create, link, send, services, advance, sweep, withKey } = await startInstance();
const sandbox = await withKey({ mode: 'test' });
const keyed = (key) => ({ 'Idempotency-Key': key });

describe('Idempotency-Key', () => {
  test('ten simultaneous repeats create one verification, and all get its answer', async () => {
    const answers = await Promise.all(
      Array.from({ length: 10 }, () => api('POST', '/verifications', { external_ref: 'once' }, keyed('a'))),
    );
    for (const { status, body } of answers) expect([status, body]).toEqual([201, answers[0].body]);
    expect(answers.filter(({ headers }) => headers.has('Idempotent-Replayed'))).toHaveLength(9);
    expect((await api('GET', '/verifications?external_ref=once')).body.pagination.total).toBe(1);
  });

  test('a call whose answer cannot be stored has not happened, so its repeat is the only one', async () => {
    const repeat = () => api('POST', '/verifications', { external_ref: 'cut' }, keyed('cut'));
    await services.db.execute(
      sql`alter table idempotency_keys add constraint cut check (answer is null) not valid`,
    );
    expect((await repeat()).status).toBe(500);
    await services.db.execute(sql`alter table idempotency_keys drop constraint cut`);
    expect((await repeat()).status).toBe(201);
    expect((await api('GET', '/verifications?external_ref=cut')).body.pagination.total).toBe(1);
  });

  test('another body or call is an error; another mode, or a day later, is a new call', async () => {
    const first = await api('POST', '/verifications', {}, keyed('b'));
    expect((await api('POST', '/verifications', { tags: ['x'] }, keyed('b'))).code).toBe(
      'idempotency_conflict',
    );
    expect((await api('POST', '/keys', {}, keyed('b'))).code).toBe('idempotency_conflict');
    expect((await sandbox.api('POST', '/verifications', {}, keyed('b'))).body.is_sandbox).toBe(true);
    advance(DAY);
    await sweep();
    expect((await api('POST', '/verifications', {}, keyed('b'))).body.id).not.toBe(first.body.id);
  });

  test('a failed call frees its key, and an upload and a submit repeat safely', async () => {
    const { call } = await sandbox.prepare({ checks: ['liveness'] });
    const upload = (file) => call('POST', '/media', photoForm('selfie', file), keyed('upload'));
    const submit = () => call('POST', '/submit', {}, keyed('submit'));
    expect((await submit()).code).toBe('missing_media');
    const first = [(await upload(ANY_PICTURE)).body, (await submit()).body];
    expect([(await upload(ANY_PICTURE)).body, (await submit()).body]).toEqual(first);
    expect(first[1].attempts_remaining).toBe(4);
    expect((await upload('other bytes')).code).toBe('idempotency_conflict');
  });
});

describe('rate limits', () => {
  async function statusesOf(limits, times, call) {
    advance(HOUR);
    services.config.rateLimits = limits;
    const statuses = [];
    for (let count = 0; count < times; count++) statuses.push((await call(count)).status);
    return statuses;
  }

  test('60 creates a minute for each key, with the headers', async () => {
    expect(await statusesOf({}, 59, () => api('POST', '/verifications'))).toEqual(Array(59).fill(201));
    const { headers } = await api('POST', '/verifications');
    expect([headers.get('X-RateLimit-Limit'), headers.get('X-RateLimit-Remaining')]).toEqual(['60', '0']);

    const refused = await api('POST', '/verifications');
    const secondsLeft =
      Number(refused.headers.get('X-RateLimit-Reset')) - services.clock.now().getTime() / 1000;
    expect(refused).toMatchObject({ status: 429, code: 'rate_limited' });
    expect(Math.abs(Number(refused.headers.get('Retry-After')) - secondsLeft)).toBeLessThan(3);
    expect((await api('GET', '/consent')).headers.get('X-RateLimit-Limit')).toBe('600');
    expect((await sandbox.api('POST', '/verifications')).status).toBe(201);
    advance(MINUTE);
    expect((await api('POST', '/verifications')).status).toBe(201);
  });

  test("a workspace's keys share its hourly limit", async () => {
    const callers = [api, (await withKey({})).api];
    expect(await statusesOf({ workspace: 3 }, 4, (count) => callers[count % 2]('GET', '/consent'))).toEqual([
      200, 200, 200, 429,
    ]);
  });

  test('each link has its own', async () => {
    const links = [];
    await statusesOf(null, 2, async () => links.push(link((await create({ expires_in: 86_400 })).url)));
    expect(await statusesOf({ link: 2 }, 4, (count) => links[Number(count === 3)].state())).toEqual([
      200, 200, 429, 200,
    ]);
  });

  test('failed authentication has its own, which never locks a good key out', async () => {
    const guess = () => createClient(send, 'a-guess').api('GET', '/consent');
    const calls = [guess, link('http://localhost/verify/a-guess').state, guess, () => api('GET', '/consent')];
    expect(await statusesOf({ failed_auth: 2 }, 4, (count) => calls[count]())).toEqual([401, 401, 429, 200]);
  });
});
