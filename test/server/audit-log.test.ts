import { expect, test } from 'vitest';
import { WORKSPACE_ACTIONS } from '@/lib/http/console/actions';
import { ENDPOINTS } from '@/lib/http/endpoints';
import { AUDITED } from '@/lib/http/run-audited';
import { openConsole } from '../support/console';
import { startInstance } from '../support/instance';
import { createOperator } from '../support/operator';

const instance = await startInstance();
const { api, create, send, withKey } = instance;
const { owner, live, add } = await openConsole(instance);

const read = async (query = '', caller = api) =>
  (await caller('GET', `/audit-log?limit=100&${query}`)).body.data;

/** What `work` adds to the log, oldest first. */
async function loggedBy(work) {
  const before = (await read()).length;
  await work();
  return (await read()).toReversed().slice(before);
}
const inShort = (entries) => entries.map(({ action, actor }) => `${action} by ${actor.type}`);

test('everything that is said to be recorded is a call or a console action', () => {
  expect(Object.keys(AUDITED).filter((name) => !(name in ENDPOINTS || name in WORKSPACE_ACTIONS))).toEqual(
    [],
  );
});

test('it records who joined and who signed in, but no address that has no account', async () => {
  const entries = await loggedBy(async () => {
    await add('viewer@acme.example', 'viewer');
    await createOperator(send).signIn('viewer@acme.example', 'not the password');
    await createOperator(send).signIn('nobody@acme.example');
  });
  expect(entries.map(({ action, actor }) => `${action} by ${actor.name}`)).toEqual([
    'member.invited by owner',
    'member.joined by viewer',
    'sign_in.succeeded by viewer',
    'sign_in.failed by viewer',
  ]);
});

test('it records settings, keys, lists, holds and exports, with no secret or note', async () => {
  const { id } = await create({ external_ref: 'u1', applicant: { name: 'Maren Okafor' } });
  let key = null;
  const entries = await loggedBy(async () => {
    await api('PATCH', '/workflows/kyc', { attempts: 3 });
    key = (await api('POST', '/keys', { name: 'CI' })).body;
    await owner.at(live)('revokeKey', { id: key.id });
    await api('POST', '/webhooks', {
      url: 'https://hooks.invalid/a-secret-path',
      events: ['verification.failed'],
    });
    await api('POST', '/watchlists', 'name\nMaren Okafor', { 'Content-Type': 'text/csv' });
    await owner.at(live)('placeHold', { id, notes: 'About Maren.' });
    await api('DELETE', `/verifications/${id}/hold`);
    await (await owner.get(`${live}/export?search=Maren`)).text();
    await (await owner.get(`${live}/export/person?external_ref=u1`)).text();
    await api('DELETE', '/people/data?external_ref=u1');
  });
  expect(inShort(entries)).toEqual([
    'workflow.changed by api_key',
    'key.created by api_key',
    'key.revoked by operator',
    'webhook.created by api_key',
    'watchlist.imported by api_key',
    'hold.placed by operator',
    'hold.lifted by api_key',
    'export.list by operator',
    'export.person by operator',
    'erasure.person by api_key',
  ]);
  expect(entries[0]).toMatchObject({ target: 'kyc', details: { attempts: 3 } });
  for (const secret of [key.key, 'a-secret-path', 'Maren'])
    expect(JSON.stringify(entries)).not.toContain(secret);
  expect(await read('action=hold')).toHaveLength(2);
  expect(await read(`action=key.revoked&target=${key.id}`)).toHaveLength(1);
  expect(await read('created_before=2020-01-01')).toEqual([]);
});

test('a refused call leaves nothing, and a test key reads only what happened in test mode', async () => {
  expect(await loggedBy(() => api('DELETE', '/keys/key_none'))).toEqual([]);
  const sandbox = await withKey({ mode: 'test' });
  expect(await loggedBy(() => sandbox.api('POST', '/workflows', { id: 'tried' }))).toEqual([]);
  expect(inShort(await read('', sandbox.api))).toEqual(['workflow.created by api_key']);
});
