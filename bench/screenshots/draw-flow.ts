import type { Browser } from 'playwright';
import sharp, { type Sharp } from 'sharp';
import { askedMove } from '@/e2e/support/move-head';
import { PHONE, personAt, stageCamera } from '@/e2e/support/person';
import type { Site } from '../support/start-site';
import { drawnPerson } from './drawn-person';

const GAP = 24;
/** Until what glides or flashes has come to rest. */
const SETTLE_MS = 800;
const { width, height } = PHONE.viewport;

/** The capture page's screens, side by side. */
export async function drawFlow(browser: Browser, site: Site): Promise<Sharp> {
  const { passport, selfie } = await drawnPerson();
  const context = await browser.newContext(PHONE);
  await stageCamera(context);
  const page = await context.newPage();
  const person = personAt(page);
  const shots: Buffer[] = [];
  async function shoot(waitMs = 0): Promise<void> {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(waitMs);
    shots.push(await page.screenshot());
  }
  const isHolding = () =>
    page.waitForFunction(
      () => Number(document.querySelector<HTMLElement>('.guide')?.style.getPropertyValue('--held')) > 0.55,
    );

  await page.goto(await site.newLink({ checks: ['document', 'liveness', 'age'] }));
  await page.waitForSelector('.primary:enabled');
  await shoot();
  await person.agree();
  await person.holdUp(passport);
  await person.tap(/Passport/);
  await isHolding();
  await shoot();
  await person.sees('Can you read every line?');
  await shoot(SETTLE_MS);
  await person.holdUp(selfie);
  await person.tap('Use this photo');
  await isHolding();
  await shoot();
  await person.tap('Use this photo');
  await askedMove(person);
  await shoot(SETTLE_MS);
  await person.stayStill();
  await person.sees('You are verified');
  await shoot();

  const size = { width: shots.length * (width + GAP) + GAP, height: height + 2 * GAP };
  return sharp({ create: { ...size, channels: 3, background: '#dfe4ec' } }).composite(
    shots.map((input, index) => ({ input, left: GAP + index * (width + GAP), top: GAP })),
  );
}
