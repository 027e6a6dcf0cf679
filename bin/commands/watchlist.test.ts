import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { ALT, SDN } from '@/test/fixtures/watchlists';
import { API_KEY } from '@/test/support/client';
import { startInstance } from '@/test/support/instance';
import { watchlist } from './watchlist';

const folder = mkdtempSync(join(tmpdir(), 'selfproof-'));
const [sdn, alt, empty] = Object.entries({ 'sdn.csv': SDN, 'alt.csv': ALT, 'empty.csv': '' }).map(
  ([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  },
);
const server = await startInstance({ DATABASE_URL: '' });
afterAll(() => rmSync(folder, { recursive: true }));

async function run(settings, ...args) {
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await watchlist(args);
  return log.mock.lastCall[0];
}

test('with no server it works on the database', async () => {
  const settings = { DATA_DIR: join(folder, 'data'), API_KEY };
  expect(await run(settings, 'import', alt, sdn, '--name', 'OFAC')).toContain('Read 2 people with 4 names');
  await expect(run(settings, 'import', empty, '--name', 'OFAC')).rejects.toThrow(
    'The file is empty.\nNothing was changed.',
  );
  expect(await run(settings, 'remove', 'OFAC')).toContain('OFAC (sanctions): 2 people');
  expect(await run(settings, 'list')).toBe('There are no watchlists.');
});

test("beside a running server it goes through that server's API, or says how to", async () => {
  const DATA_DIR = server.services.config.dataDir;
  await expect(run({ DATA_DIR, API_KEY: '' }, 'list')).rejects.toThrow('Set API_KEY');
  vi.stubGlobal('fetch', (url, init) => server.send(url.pathname + url.search, init));
  const imported = JSON.parse(
    await run({ DATA_DIR, API_KEY }, 'import', sdn, alt, '--type', 'pep', '--json'),
  );
  expect(imported).toMatchObject({ name: 'OFAC (sdn.csv)', type: 'pep', report: { names: 4 } });
  expect((await server.api('GET', '/watchlists')).body.data).toEqual([imported]);
});
