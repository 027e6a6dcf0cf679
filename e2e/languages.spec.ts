import { readFileSync } from 'node:fs';
import { LANGUAGE_CODES } from '@/lib/i18n/languages';
import { packagePath } from '@/lib/platform/package-path';
import { idCardFront } from '@/test/fixtures';
import { darkened, onUprightPhone } from '@/test/support/retouch';
import { becomeOwner } from './support/console';
import { findFaults } from './support/find-faults';
import { startServer } from './support/server';
import { expect, test } from './support/test';

const catalogue = (code) => JSON.parse(readFileSync(packagePath(`locales/${code}.json`), 'utf8'));

test("the language comes from the verification's locale, then from the browser", async ({
  server,
  visit,
}) => {
  const { page } = await visit((await server.create({ locale: 'de-AT' })).url, { locale: 'fr-FR' });
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await page.goto((await server.create({ locale: 'xx' })).url);
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr');
  await expect(page.getByRole('checkbox')).toHaveAccessibleName(catalogue('fr')['consent.agree']);
});

test('the picker loads only its language, survives a reload, and is named in the consent record', async ({
  server,
  visit,
}) => {
  const verification = await server.create();
  const bodies = [];
  const before = (page) =>
    page.on(
      'response',
      (response) => /verify|_next|messages/.test(response.url()) && bodies.push(response.text()),
    );
  const { page, tap } = await visit(verification.url, { before });
  const arabic = catalogue('ar');
  await expect(page.getByRole('button', { name: 'Continue' })).toBeEnabled();
  await page.getByLabel('Language').selectOption('ar');
  await expect(page.locator('#consent-text')).toHaveText(
    arabic['consent.text'].replaceAll('{{business}}', 'Acme'),
  );

  const downloaded = (await Promise.all(bodies)).join();
  const present = [];
  for (const code of LANGUAGE_CODES)
    if (downloaded.includes(catalogue(code)['outcome.stay'])) present.push(code);
  expect(present).toEqual(['en', 'ar']);

  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await page.getByRole('checkbox').check();
  expect(await findFaults(page)).toEqual([]);
  await tap(arabic['consent.continue']);
  await expect(page.getByRole('heading')).toHaveText(arabic['document.title']);
  expect((await verification.events()).at(-1)).toMatchObject({
    type: 'consent_given',
    data: { locale: 'ar' },
  });
});

test("the workspace's name stays text, and its logo and pale colour keep the contrast", async ({ visit }) => {
  const name = '<b>Sun & Co</b>';
  const server = await startServer({
    WORKSPACE_NAME: name,
    BRAND_COLOR: '#ffe600',
    BRAND_LOGO: packagePath('public/icon.svg'),
  });
  try {
    const { page, button } = await visit((await server.create()).url);
    await expect(page.getByRole('banner')).toContainText(name);
    await expect(page.locator('header img')).toHaveJSProperty('naturalHeight', 96);
    await expect(button('Continue')).toBeEnabled();
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await findFaults(page)).toEqual([]);
    }
    await expect(button('Continue')).toHaveCSS('background-color', 'rgb(255, 230, 0)');
  } finally {
    await server.stop();
  }
});

test('a picked language holds when the server has news', async ({ server, visit }) => {
  const verification = await server.create();
  const streams = [];
  const before = (page) =>
    page.on('response', (response) => /events/.test(response.url()) && streams.push(response));
  const { page } = await visit(verification.url, { before });
  await expect.poll(() => streams.length).toBe(1);
  await page.getByLabel('Language').selectOption('de');
  await expect(page.locator('#consent-text')).toHaveAttribute('lang', 'de');

  const next = page.waitForResponse(/capture\?locale=de/);
  await server.link(verification.url).call('POST', '/keep-alive');
  await next;
  await expect(page.locator('#consent-text')).toHaveAttribute('lang', 'de');
});

test('a link that is mistyped or closed can be read in another language', async ({ server, visit }) => {
  const revoked = await server.create();
  await revoked.call('POST', '/revoke');
  for (const [url, closure] of [
    [`${server.url}/verify/mistyped`, 'invalid'],
    [revoked.url, 'revoked'],
  ]) {
    const person = await visit(url);
    await person.page.waitForLoadState('networkidle');
    await person.page.getByLabel('Language').selectOption('zh-Hant');
    await person.sees(catalogue('zh-Hant')[`closed.${closure}.title`]);
  }
});

test('an owner rewords a message in the console, and it stays text on the page', async ({ visit }) => {
  const server = await startServer({ WORKSPACE_NAME: 'Acme' });
  try {
    const owner = await becomeOwner(server, visit);
    await owner.goTo('Wording');
    await owner.page.getByLabel('Language', { exact: true }).selectOption('de');
    await owner.fill({ Search: 'I do not agree' });
    await owner.press('Show');
    await owner.fill({ 'Your wording': 'Nein, <b>{name}</b>' });
    await owner.press('Save: consent.decline');
    await expect(owner.page.getByText('{name} is not a placeholder')).toBeVisible();
    await owner.fill({ 'Your wording': 'Nein, <b>{{business}}</b>' });
    await owner.press('Save: consent.decline');
    await expect(owner.page.getByText('Changed', { exact: true })).toBeVisible();
    expect(await findFaults(owner.page)).toEqual([]);
    await owner.page.screenshot({ path: test.info().outputPath('wording.png'), caret: 'initial' });

    const person = await visit((await server.create()).url);
    await expect(person.button('I do not agree')).toBeEnabled();
    await person.page.getByLabel('Language').selectOption('de');
    await expect(person.button('Nein, <b>Acme</b>')).toBeVisible();
    await person.page.reload();
    await expect(person.button('Nein, <b>Acme</b>')).toBeVisible();
  } finally {
    await server.stop();
  }
});

test('in every language, the camera and its help fit a screen 320 pixels wide', async ({ server, visit }) => {
  const person = await visit((await server.prepare()).url, { viewport: { width: 320, height: 640 } });
  const { page } = person;
  await person.holdUp(onUprightPhone(darkened(idCardFront())));
  await person.tap(/Identity card/);
  for (const code of LANGUAGE_CODES) {
    await page.locator('.language select').selectOption(code);
    await expect(page.locator('.help')).toContainText(catalogue(code)['help.too_dark']);
    const overflow = await page.evaluate(() => {
      const { scrollWidth, scrollHeight } = document.documentElement;
      const [help, guide] = ['.help p', '.guide'].map((name) =>
        document.querySelector(name).getBoundingClientRect(),
      );
      return [scrollWidth - innerWidth, scrollHeight - innerHeight, help.bottom - guide.top - 20];
    });
    expect.soft(Math.max(...overflow), code).toBeLessThanOrEqual(0);
  }
});
