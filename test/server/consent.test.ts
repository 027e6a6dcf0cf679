import { expect, test } from 'vitest';
import { setUpWorkspace } from '@/lib/workspace/set-up-workspace';
import { selfie } from '../fixtures';
import { startInstance } from '../support/instance';

const { api, create, link, services } = await startInstance({ WORKSPACE_NAME: 'Acme' });
const records = async (verification) =>
  (await verification.events()).filter(({ type }) => type === 'consent_given');

test('the record holds the version, time, language, address and user agent, once', async () => {
  const { body: active } = await api('GET', '/consent');
  expect(active).toMatchObject({ version: '1', text: expect.stringContaining('Acme') });

  const verification = await create();
  const consent = { version: active.version, locale: 'en-GB', ip: '203.0.113.7', user_agent: 'A browser' };
  await verification.call('POST', '/consent', consent);
  await verification.call('POST', '/consent', { ...consent, ip: '203.0.113.8' });
  expect(await records(verification)).toMatchObject([
    { actor: 'integrator', created_at: expect.any(String), data: { ...consent, locale: 'en' } },
  ]);
});

test('declining is recorded, blocks uploads, and can be reconsidered', async () => {
  const verification = await create();
  const person = link(verification.url);
  await person.call('DELETE', '/consent');
  expect((await verification.events()).at(-1).type).toBe('consent_declined');
  expect((await person.upload('selfie', await selfie('a'))).code).toBe('consent_required');
  await person.consent();
  expect((await person.upload('selfie', await selfie('a'))).status).toBe(201);
});

test('a restart keeps the version, and new wording outdates it', async () => {
  await setUpWorkspace(services);
  expect((await api('GET', '/consent')).body.version).toBe('1');

  await setUpWorkspace({
    ...services,
    config: { ...services.config, workspace: { ...services.config.workspace, name: 'Acme Ltd' } },
  });
  const verification = await create();
  expect(await verification.call('POST', '/consent', { version: '1' })).toMatchObject({
    status: 409,
    code: 'consent_outdated',
  });
  expect(await records(verification)).toEqual([]);
  expect((await verification.call('POST', '/consent', { version: 2 })).status).toBe(200);
});
