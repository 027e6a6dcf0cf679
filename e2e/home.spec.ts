import { execSync } from 'node:child_process';
import { request } from 'node:http';
import { passport } from '@/test/fixtures';
import { API_KEY } from '@/test/support/client';
import { findFaults } from './support/find-faults';
import { DESKTOP } from './support/person';
import { startServer } from './support/server';
import { expect, test } from './support/test';

const start = (url, headers = {}) =>
  new Promise((resolve) =>
    request(`${url}/try?workflow_id=kyc`, { method: 'POST', headers }, (response) =>
      resolve(response.resume().statusCode),
    ).end(),
  );

test('a newcomer verifies themselves, and sees the result and a curl that works', async ({
  server,
  visit,
}) => {
  const person = await visit(server.url, { device: DESKTOP });
  await person.tap(/Document only/);
  await person.agree();
  await person.tap('Use this camera');
  await person.tap(/Passport/);
  await person.present(passport());
  await person.sees('What your server gets');

  expect(await findFaults(person.page)).toEqual([]);
  const [create, read, shown] = await person.page.locator('pre').allTextContents();
  const run = (command) =>
    JSON.parse(execSync(command, { env: { PATH: process.env.PATH, API_KEY }, stdio: 'pipe' }).toString());
  expect(run(create)).toMatchObject({
    workflow_id: 'basic',
    capture_url: expect.stringContaining('/verify/'),
  });
  expect(run(read)).toEqual({ ...JSON.parse(shown), status: 'approved' });
});

test("the result page never shows an integrator's verification", async ({ server }) => {
  await server.create({ external_ref: 'demo-mine' });
  expect((await fetch(`${server.url}/try/demo-mine`)).status).toBe(404);
});

test('the home page is closed through a proxy, under another name, or to another site', async ({
  server,
}) => {
  expect(await start(server.url)).toBe(303);
  for (const headers of [
    { 'X-Forwarded-For': '203.0.113.7' },
    { Host: 'id.example.com' },
    { 'Sec-Fetch-Site': 'cross-site' },
  ]) {
    expect(await start(server.url, headers)).toBe(404);
  }
});

test('a public instance keeps it closed unless it is switched on', async () => {
  for (const [DEMO_PAGE, status] of [
    ['', 404],
    ['on', 303],
  ]) {
    const server = await startServer({ PUBLIC_URL: 'https://id.example.com', DEMO_PAGE });
    const page = await (await fetch(server.url)).text();
    const started = await start(server.url);
    await server.stop();
    expect([started, page.includes('Verify yourself')]).toEqual([status, DEMO_PAGE === 'on']);
  }
});
