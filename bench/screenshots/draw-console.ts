import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright';
import sharp, { type Sharp } from 'sharp';
import type { Site } from '../support/start-site';
import { drawnPerson } from './drawn-person';

/** A reviewer's screen, for a passport whose name is not the one that the business gave. */
export async function drawConsole(browser: Browser, site: Site): Promise<Sharp> {
  const { passport, selfie } = await drawnPerson();
  const { verifications } = site.client;
  const { id } = await verifications.create({
    checks: ['document', 'liveness', 'age'],
    applicant: { name: 'Example Applicant' },
  });
  await verifications.consent(id, { version: '1' });
  await verifications.upload(id, { type: 'document_front', document_type: 'passport', file: passport });
  await verifications.upload(id, { type: 'selfie', file: selfie });
  await verifications.submit(id);
  while ((await verifications.get(id)).status === 'submitted') await sleep(200);

  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(site.output().match(/http\S+\/console\/join\/\S+/)?.[0] ?? '');
  const account = { 'Your name': 'Example Owner', Email: 'owner@bank.example', Password: randomUUID() };
  for (const [label, value] of Object.entries(account))
    await page.getByLabel(label, { exact: true }).fill(value);
  await page.getByRole('button', { name: 'Create my account' }).click();
  await page.getByRole('navigation', { name: 'Console' }).getByRole('link', { name: 'Review queue' }).click();
  await page.getByRole('button', { name: 'Start reviewing' }).click();
  await page.waitForURL(`**/review/${id}`);
  await page.waitForLoadState('networkidle');
  return sharp(await page.screenshot());
}
