import { rmSync } from 'node:fs';
import { passport } from '@/test/fixtures';
import { createClient, photoForm } from '@/test/support/client';
import { freePort, newFolder, runCommand } from './support/command';
import { expect, test } from './support/test';

test('the server starts, guards its port and folder, and comes back whole from a kill', async () => {
  const settings = { PORT: String(await freePort()), DATA_DIR: newFolder(), RATE_LIMITS: 'off' };
  const url = `http://localhost:${settings.PORT}`;
  const refusal = async (changes) => {
    const command = await runCommand({ ...settings, ...changes });
    expect(await command.stop()).toBe(1);
    return command.output();
  };

  let server = await runCommand(settings);
  try {
    expect(server.output()).toContain(url);
    const client = createClient(
      (path, init) => fetch(url + path, init),
      server.output().match(/API key: (\S+)/)[1],
    );
    expect((await fetch(`${url}/api/health`)).status).toBe(200);
    expect(await refusal({})).toMatch(/^Port \d+ is already in use[^\n]*\n$/);
    expect(await refusal({ PORT: String(await freePort()) })).toMatch(
      /^The data folder \S+ is in use[^\n]*\n$/,
    );

    const verification = await client.prepare({ workflow_id: 'basic' }, { document_front: passport() });
    await verification.call('POST', '/submit');
    await server.stop('SIGKILL');
    expect(await refusal({ SECRET_KEY: 'not-the-key-that-was-generated' })).toMatch(
      /^SECRET_KEY is not the key[^\n]*\n$/,
    );

    server = await runCommand(settings);
    expect(server.output()).not.toContain('API key');
    expect(await verification.decided()).toMatchObject({ status: 'approved', attempts_remaining: 4 });
    expect(await server.stop()).toBe(0);
  } finally {
    await server.stop('SIGKILL');
    rmSync(settings.DATA_DIR, { recursive: true });
  }
});

test('a wrong setting or command is named', async () => {
  expect((await runCommand({ PORT: 'eighty' })).output()).toBe('PORT must be a number from 1 to 65535.\n');
  expect((await runCommand({}, ['serv'])).output()).toContain('There is no command "serv"');
});

test('over a real connection, a refusal reaches a client that is still sending', async ({ server }) => {
  const huge = photoForm('selfie', Buffer.alloc(40 * 1024 * 1024));
  expect((await (await server.prepare()).call('POST', '/media', huge)).code).toBe('file_too_large');
  expect((await (await server.create()).call('POST', '/media', huge)).code).toBe('consent_required');
  expect((await server.api('GET', '/nothing')).code).toBe('not_found');
  expect((await server.api('GET', '/tokens/validate')).code).toBe('method_not_allowed');
});
