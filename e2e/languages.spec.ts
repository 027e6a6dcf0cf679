import { loadMessages } from '@/lib/i18n/catalogues';
import { LANGUAGE_CODES } from '@/lib/i18n/languages';
import { packagePath } from '@/lib/platform/package-path';
import { findFaults } from './support/find-faults';
import { startServer } from './support/server';
import { expect, test } from './support/test';

test("the language comes from the verification's locale, then from the browser", async ({
  server,
  visit,
}) => {
  const { page } = await visit((await server.create({ locale: 'de-AT' })).url, { locale: 'fr-FR' });
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await page.goto((await server.create({ locale: 'xx' })).url);
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr');
  await expect(page.getByRole('checkbox')).toHaveAccessibleName((await loadMessages('fr'))['consent.agree']);
});

test('the picker loads only its language, survives a reload, and is named in the consent record', async ({
  server,
  visit,
}) => {
  const verification = await server.create();
  const bodies = [];
  const before = (page) =>
    page.on('response', (response) => /verify|_next/.test(response.url()) && bodies.push(response.text()));
  const { page, tap } = await visit(verification.url, { before });
  const arabic = await loadMessages('ar');
  await expect(page.getByRole('button', { name: 'Continue' })).toBeEnabled();
  await page.getByLabel('Language').selectOption('ar');
  await expect(page.locator('#consent-text')).toHaveText(
    arabic['consent.text'].replaceAll('{business}', 'Acme'),
  );

  const downloaded = (await Promise.all(bodies)).join();
  const present = [];
  for (const code of LANGUAGE_CODES)
    if (downloaded.includes((await loadMessages(code))['outcome.stay'])) present.push(code);
  expect(present).toEqual(['ar', 'en']);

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
