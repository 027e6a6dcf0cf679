import { expect, test } from 'vitest';
import { STATUSES } from '@/lib/vocabulary/lifecycle';
import { createClient, until } from '../support/client';
import { startReleased } from '../support/released';

// Written with the clock set decades ahead, so that nothing in it has lapsed.
const { api, send, noted } = await startReleased('schema-2-statuses', {});
const testApi = createClient(send, noted.testKey).api;
const pathOf = (status) => Object.keys(noted.live[status] ?? noted.test[status])[0];

// The one that was waiting for its decision gets it as soon as the jobs run.
test.each(STATUSES.filter((status) => status !== 'submitted'))(
  'a verification that was %s answers as it did',
  async (status) => {
    const [call, answers] = status in noted.live ? [api, noted.live[status]] : [testApi, noted.test[status]];
    for (const [path, answer] of Object.entries(answers))
      expect((await call('GET', path)).body).toMatchObject(answer);
  },
);

test('one that was submitted is decided from the evidence that was stored', async () => {
  const result = await until(async () => {
    const { status, body } = await api('GET', `/verifications/${noted.submitted}/result`);
    return status === 200 && body;
  });
  expect(result).toMatchObject({ status: 'approved', extracted_data: { last_name: 'ERIKSSON' } });
});

test.each([
  ['review', '/reviews', { decision: 'approved', notes: 'A married name.' }, 'approved'],
  ['awaiting_external', '/external', { status: 'declined' }, 'declined'],
  ['sandbox_pending', '/sandbox', { status: 'review' }, 'review'],
  ['expired', '/resume', {}, 'created'],
  ['abandoned', '/resume', {}, 'started'],
])('one that was %s goes on by %s', async (status, step, body, next) => {
  const call = status in noted.live ? api : testApi;
  await call('POST', pathOf(status) + step, body);
  expect((await call('GET', pathOf(status))).body.status).toBe(next);
});
