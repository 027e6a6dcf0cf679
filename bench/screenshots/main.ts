// Redraws the README's picture of the flow, with a drawn face and a made-up document.
import { chromium } from 'playwright';
import sharp from 'sharp';
import { askedMove } from '@/e2e/support/move-head';
import { PHONE, personAt, stageCamera } from '@/e2e/support/person';
import { packagePath } from '@/lib/platform/package-path';
import { passport } from '@/test/fixtures';
import { startSite } from '../support/start-site';

const GAP = 24;
/** Until the target has glided to its place. */
const SETTLE_MS = 800;
const { width, height } = PHONE.viewport;

const face = sharp(packagePath('bench/screenshots/drawn-face.svg'));
const selfie = await face.clone().jpeg({ quality: 92 }).toBuffer();
const portrait = await face
  .clone()
  .extract({ left: 150, top: 360, width: 420, height: 560 })
  .png()
  .toBuffer();
const upright = await sharp(await passport({ portrait }))
  .extract({ left: 260, top: 0, width: 1400, height: 1080 })
  .extend({ top: 700, bottom: 700, extendWith: 'copy' })
  .jpeg({ quality: 92 })
  .toBuffer();

const site = await startSite({ WORKSPACE_NAME: 'Example Bank' });
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
const shots: Buffer[] = [];
try {
  const context = await browser.newContext(PHONE);
  await stageCamera(context);
  const page = await context.newPage();
  const person = personAt(page);
  const shoot = async (): Promise<number> => shots.push(await page.screenshot());

  await page.goto(await site.newLink({ checks: ['document', 'liveness', 'age'] }));
  await page.waitForSelector('.primary:enabled');
  await shoot();
  await person.agree();
  await person.sees('Which document will you use?');
  await page.mouse.move(0, 0);
  await shoot();
  await person.holdUp(upright);
  await person.tap(/Passport/);
  for (const next of [selfie, null]) {
    await page.locator('.guide.ready').waitFor();
    await page
      .locator('.guide')
      .evaluate((guide) => guide.getAnimations({ subtree: true }).map((animation) => animation.finish()));
    await shoot();
    await person.button('Use this photo').waitFor();
    if (next) await person.holdUp(next);
    await person.tap('Use this photo');
  }
  await askedMove(person);
  await page.waitForTimeout(SETTLE_MS);
  await shoot();
  await person.stayStill();
  await person.sees('You are verified');
  await shoot();
} finally {
  await browser.close();
  await site.stop();
}

const size = { width: shots.length * (width + GAP) + GAP, height: height + 2 * GAP };
await sharp({ create: { ...size, channels: 3, background: '#dfe4ec' } })
  .composite(shots.map((input, index) => ({ input, left: GAP + index * (width + GAP), top: GAP })))
  .webp({ quality: 90 })
  .toFile(packagePath('docs/flow.webp'));
