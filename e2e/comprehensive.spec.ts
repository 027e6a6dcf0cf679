import { BILL_ADDRESS, passport, recentBill, selfie } from '@/test/fixtures';
import { becomeOwner } from './support/console';
import { findFaults } from './support/find-faults';
import { moveHead } from './support/move-head';
import { startServer } from './support/server';
import { expect, test } from './support/test';

test('comprehensive with a proof of address is approved, and a listed person goes to review', async ({
  visit,
}, info) => {
  test.slow();
  const server = await startServer();
  const owner = await becomeOwner(server, visit);
  const { page } = owner;
  await owner.goTo('Workflows');
  await page.getByRole('link', { name: 'comprehensive' }).click();
  await page.getByLabel('Proof of address', { exact: true }).check();
  await owner.press('Save');
  await expect(page.getByText('Saved.')).toBeVisible();
  const body = { workflow_id: 'comprehensive', applicant: { address: BILL_ADDRESS } };
  expect((await server.api('POST', '/verifications', body)).code).toBe('watchlist_missing');

  async function importList(name, type, rows) {
    await page.getByLabel('Files').setInputFiles({
      name: 'list.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(`Name;Date of birth\r\n${rows}`),
    });
    await owner.fill({ Name: name });
    await page.getByLabel('Kind', { exact: true }).selectOption(type);
    await owner.press('Import');
  }
  await owner.goTo('Watchlists');
  await importList('Own sanctions', 'sanctions', 'Test Specimen;01/02/1980');
  await expect(page.locator('form [role=alert]')).toContainText('01/02/1980');
  await importList('Own sanctions', 'sanctions', 'Müller, Katharina;1985-03-17');
  await expect(page.getByRole('heading', { name: 'Own sanctions' })).toBeVisible();
  await importList('Own PEPs', 'pep', 'Test Specimen;1960');
  await expect(page.getByRole('heading', { name: 'Own PEPs' })).toBeVisible();
  await page.screenshot({ path: info.outputPath('lists.png'), fullPage: true, caret: 'initial' });
  expect(await findFaults(page)).toEqual([]);

  async function goThrough(holder, bill) {
    const verification = await server.create(body);
    const person = await visit(verification.url);
    await person.begin(/Passport/);
    await person.present(passport({ ...holder, person: 'b' }));
    await person.holdUp(selfie('b'));
    await moveHead(person);
    await person.sendProof(bill);
    return { ...verification, person };
  }
  const unlisted = await goThrough({}, recentBill());
  await unlisted.person.sees('You are verified');
  const checks = (await unlisted.result()).checks.map(({ type, outcome }) => `${type} ${outcome}`);
  expect(checks).toEqual(
    expect.arrayContaining(['head_turn clear', 'sanctions clear', 'pep clear', 'proof_of_address clear']),
  );
  await unlisted.person.page.close();

  const holder = {
    firstName: 'KATHARINA',
    lastName: 'MUELLER',
    birthDate: '1985-03-17',
    number: 'ZZ1234567',
  };
  const listed = await goThrough(holder, recentBill({ name: 'Katharina Müller' }));
  await listed.person.sees('We have your photos');
  expect((await listed.result()).flags.filter(({ level }) => level !== 'info')).toEqual([
    { level: 'warn', code: 'sanctions_match' },
  ]);

  await owner.goTo('Review queue');
  await owner.press('Start reviewing');
  const card = (name) => page.locator('section', { has: page.getByRole('heading', { name }) });
  await expect(card('Watchlist hits')).toContainText(
    /Müller, Katharina.*Own sanctions, as of \d{4}-.*Why it matched.*1985-03-17/,
  );
  await expect(card('Proof of address')).toContainText('Katharina Müller');
  await expect(page.getByRole('img', { name: 'Proof of address' })).toBeVisible();
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await findFaults(page)).toEqual([]);
    await page.screenshot({
      path: info.outputPath(`${colorScheme}-hit.png`),
      fullPage: true,
      caret: 'initial',
    });
  }
  await server.stop();
});
