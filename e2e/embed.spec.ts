import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { packagePath } from '@/lib/platform/package-path';
import { passport, selfie } from '@/test/fixtures';
import { DESKTOP, personAt } from './support/person';
import { expect, test } from './support/test';

const hostPage = (server, url, container = '') => `
  <button onclick="start()">Verify</button><div id="here"></div>
  <script src="${server.url}/embed.js"></script>
  <script>
    var events = [], messages = [], handle;
    addEventListener('message', ({ data }) => messages.push(data));
    function start() {
      handle = Selfproof.embed({ url: '${url}', ${container && `container: '${container}'`} });
      for (const type of ['ready', 'step', 'submitted', 'complete', 'cancel', 'error']) {
        handle.on(type, (detail) => events.push([type, ...Object.values(detail)].join(' ')));
      }
    }
  </script>`;

/** As a browser does for a third-party frame when cookies are blocked. */
const blockStorage = (page) =>
  page.addInitScript(() => {
    if (window.parent === window) return;
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches'])
      Object.defineProperty(window, name, { get });
    Object.defineProperty(document, 'cookie', { get, set: get });
  });

async function framed(page) {
  const frame = await (await page.locator('iframe').elementHandle()).contentFrame();
  await frame.waitForURL(/verify/);
  return personAt(frame);
}

const eventsOf = (page) => page.evaluate(() => events);

test('inline, on another origin with storage blocked, through a reload, to the outcome', async ({
  server,
  shop,
  visit,
}) => {
  const verification = await server.create({ redirect_url: shop.url, applicant: { name: 'Anna Eriksson' } });
  const host = await visit(shop.page(hostPage(server, verification.url, '#here')), { before: blockStorage });
  await host.tap('Verify');
  let person = await framed(host.page);
  await person.begin(/Passport/);
  await person.present(passport());
  await expect.poll(async () => (await verification.get()).media).toHaveLength(1);
  expect(await eventsOf(host.page)).toEqual([
    'ready',
    'step consent',
    'step document_type',
    'step document_front',
    'step selfie',
  ]);

  await host.page.reload();
  await host.tap('Verify');
  person = await framed(host.page);
  await person.presentStill(selfie('a'));
  await person.sees('You are verified');
  await expect
    .poll(() => eventsOf(host.page))
    .toEqual([
      'ready',
      'step selfie',
      'step motion',
      'step checking',
      'submitted 4',
      'step outcome',
      'complete approved',
    ]);
  expect(JSON.stringify(await host.page.evaluate(() => messages))).not.toMatch(/eriksson|ver_|verify\//i);
  expect(await host.context.cookies()).toEqual([]);

  await host.page.evaluate(() => handle.destroy());
  await expect(host.page.locator('iframe')).toHaveCount(0);
});

test('the frame grows and shrinks with its content', async ({ server, shop, visit }) => {
  const host = await visit(shop.page(hostPage(server, (await server.create()).url, '#here')), {
    device: { viewport: { width: 300, height: 700 } },
  });
  await host.tap('Verify');
  const person = await framed(host.page);
  const height = async () => (await host.page.locator('iframe').boundingBox()).height;
  await expect.poll(height).toBeGreaterThan(700);
  expect(await person.view.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
  await person.tap('I do not agree');
  await expect.poll(height).toBe(640);
  expect(await eventsOf(host.page)).toContain('cancel consent_declined');
});

test('a modal takes the focus, gives it back on Escape, and follows a hand-off', async ({
  server,
  shop,
  visit,
}) => {
  const verification = await server.create({ workflow_id: 'basic' });
  const host = await visit(shop.page(hostPage(server, verification.url)), {
    device: DESKTOP,
    before: blockStorage,
  });
  await host.tap('Verify');
  await expect((await framed(host.page)).view.getByRole('heading')).toBeFocused();
  await expect(host.page.getByRole('dialog', { name: 'Verification for Acme' })).toBeVisible();
  await host.page.screenshot({ path: test.info().outputPath('modal.png'), caret: 'initial' });
  await host.page.keyboard.press('Escape');
  await expect(host.button('Verify')).toBeFocused();
  expect(await eventsOf(host.page)).toContain('cancel closed');

  await host.tap('Verify');
  const person = await framed(host.page);
  await person.agree();
  await expect(person.button('Copy link')).toBeEnabled();
  const phone = await visit(await person.view.getByLabel('Your link').inputValue());
  await phone.tap(/Passport/);
  await phone.present(passport());
  await person.sees('You are verified');
  await host.tap('Close');
  const milestones = (await eventsOf(host.page)).filter((event) => !event.startsWith('step'));
  expect(milestones).toEqual(['ready', 'cancel closed', 'ready', 'submitted 4', 'complete approved']);
});

test('an origin that is not allowed gets an error, and no page', async ({ server, shop, visit }) => {
  const verification = await server.create();
  const host = await visit(
    shop.page(hostPage(server, verification.url, '#here')).replace('127.0.0.1', 'localhost'),
  );
  await host.tap('Verify');
  await expect.poll(() => eventsOf(host.page)).toEqual(['error load_failed']);
  expect((await verification.get()).opened_at).toBeNull();
});

test('a message from anywhere but the frame is ignored, and a dead link is an error', async ({
  server,
  shop,
  visit,
}) => {
  const verification = await server.create();
  await verification.call('POST', '/revoke');
  const host = await visit(shop.page(hostPage(server, verification.url, '#here')));
  await host.tap('Verify');
  await host.page.evaluate(() =>
    postMessage({ selfproof: 'complete', detail: { status: 'approved' } }, location.origin),
  );
  await expect.poll(() => eventsOf(host.page)).toEqual(['ready', 'step closed', 'error revoked']);
});

test('the React component shows one frame, keeps it across renders, and removes it', async ({
  server,
  shop,
  visit,
}) => {
  const contents = `
    import { StrictMode, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { SelfproofEmbed } from './lib/sdk/react';
    function Shop() {
      const [steps, setSteps] = useState([]);
      const [isOpen, setOpen] = useState(true);
      const onStep = ({ step }) => setSteps([...steps, step]);
      return <><output>{steps.join()}</output>{isOpen && <SelfproofEmbed url="${(await server.create()).url}" onStep={onStep} onCancel={() => setOpen(false)} />}</>;
    }
    createRoot(document.querySelector('div')).render(<StrictMode><Shop /></StrictMode>);`;
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: packagePath() },
    bundle: true,
    jsx: 'automatic',
    write: false,
  });
  const { page } = await visit(shop.page('<meta name="viewport" content="width=device-width"><div></div>'));
  await page.addScriptTag({ content: outputFiles[0].text });
  await expect(page.locator('output')).toHaveText('consent');
  await (await framed(page)).tap('I do not agree');
  await expect(page.locator('output')).toHaveText('consent,consent_declined');
  await expect(page.locator('iframe')).toHaveCount(0);
});

test('the script is at most 4 kB gzipped, and pages carry a strict policy', async ({ server, shop }) => {
  expect(gzipSync(await (await fetch(`${server.url}/embed.js`)).text()).length).toBeLessThanOrEqual(4000);

  const { headers } = await fetch((await server.create()).url);
  const policy = headers.get('Content-Security-Policy');
  expect(policy).toContain("default-src 'none'");
  expect(policy).toContain(`frame-ancestors ${shop.url}`);
  expect(policy).not.toMatch(/unsafe|\*/);
  expect([headers.get('Referrer-Policy'), headers.get('Set-Cookie')]).toEqual(['no-referrer', null]);
  expect((await fetch(server.url)).headers.get('Content-Security-Policy')).toContain(
    "frame-ancestors 'none'",
  );
});
