import { passport, selfie } from '@/test/fixtures';
import { until } from '@/test/support/client';
import { startProvider } from '@/test/support/identity-provider';
import { freePort } from './support/command';
import { OFFICE, operatorAt } from './support/console';
import { findFaults } from './support/find-faults';
import { PHONE } from './support/person';
import { startServer } from './support/server';
import { expect, test } from './support/test';

const LAPTOP = { width: 1280, height: 800 };

test('one case, from single sign-on to the auditor’s report', async ({ visit }, info) => {
  const PORT = String(await freePort());
  const provider = await startProvider(`http://localhost:${PORT}`, {
    owner: { email: 'owner@acme.example', email_verified: true, name: 'First Owner' },
  });
  const server = await startServer({
    PORT,
    WORKSPACE_NAME: 'Acme',
    OIDC_REQUIRED: '1',
    ...provider.settings,
  });
  const { page } = await visit(server.output().match(/http\S+\/join\/\S+/)[0], {
    device: { ...OFFICE, viewport: LAPTOP },
    camera: null,
  });
  const owner = operatorAt(page);
  async function look(name, shown = page) {
    expect.soft(await findFaults(shown), name).toEqual([]);
    await shown.screenshot({ path: info.outputPath(`${name}.png`), fullPage: true, caret: 'initial' });
  }

  await expect(page.getByLabel('Password')).toHaveCount(0);
  await look('join');
  await page.getByRole('link', { name: 'Join with Acme ID' }).click();
  await owner.fill({ Login: 'owner' });
  await owner.press('Go');
  await owner.sees('Overview');
  const home = page.url();

  await server.api('PATCH', '/workflows/kyc', { monitor: true, keep_flagged: true, external_gate: true });
  const body = { external_ref: 'user-1', applicant: { name: 'Anna Lindqvist' }, locale: 'de' };
  const told = await visit((await server.create()).url);
  await expect(told.page.getByText('to check them against sanctions')).toBeVisible();
  await look('consent', told.page);
  const verification = await server.prepare(body, { document_front: passport(), selfie: selfie('a') });
  await verification.submit();

  await page.goto(`${home}/review/${verification.id}`);
  await expect(page.locator('.side-by-side dd')).toHaveText([/ANNA MARIA ERIKSSON/, /Anna Lindqvist/]);
  for (const shown of await page.locator('.viewer, .side-by-side, .decisions').all())
    await expect(shown).toBeInViewport({ ratio: 0.99 });
  await look('review');
  await page.getByText('Ask for photos again').click();
  await page.getByLabel('Selfie, again').selectOption('too_dark');
  await owner.press('Ask, with a new link');
  const link = await owner.revealed('Link');
  await look('asked');
  const person = await visit(link, { device: PHONE, locale: 'de' });
  await expect(person.page.getByText(/dunkel/)).toBeVisible();
  await look('asked-again', person.page);
  await verification.upload('selfie', await selfie('a'));
  await verification.submit();

  await verification.call('POST', '/reviews', { decision: 'approved', notes: 'A married name.' });
  await page.goto(`${home}/verifications/${verification.id}`);
  await look('gate');
  await owner.press('Give this answer');
  await until(async () => (await verification.get()).monitored);

  const csv = 'name,date_of_birth\nAnna Eriksson,1990';
  await server.api('POST', '/watchlists', csv, { 'Content-Type': 'text/csv' });
  await until(async () => (await server.api('GET', '/alerts')).body.data.length);
  await owner.goTo('Alerts');
  await look('alerts');
  await page.getByLabel('The listed person is').selectOption('confirmed');
  await owner.fill({ Note: 'The same place of birth.' });
  await page.getByRole('button', { name: /^Save/ }).click();
  await expect(page.getByText('No open alerts')).toBeVisible();

  await page.goto(`${home}/verifications/${verification.id}`);
  await owner.fill({ Why: 'Now sanctioned.' });
  await look('disputed');
  await owner.confirm('Overturn and decline');
  await expect.poll(verification.get).toMatchObject({ status: 'declined', legal_hold: true });

  await page.getByRole('link', { name: 'Report for an auditor' }).click();
  await expect(page.getByText('Now sanctioned.')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('navigation', { name: 'Console' })).toBeHidden();
  await look('report');
  await page.emulateMedia({ media: 'screen' });

  await owner.goTo('Audit log');
  await expect(page.getByRole('row', { name: /overturned/i })).toContainText('First Owner');
  await look('audit-log');
  await server.stop();
  provider.close();
});
