import sharp from 'sharp';
import { emptyDesk, idCardFront, passport, selfie } from '@/test/fixtures';
import { darkened, onUprightPhone, withGlare } from '@/test/support/retouch';
import { findFaults } from './support/find-faults';
import { expect, test } from './support/test';

const boxOf = (person, selector) => person.page.locator(selector).boundingBox();

test('on a phone the picture fills the screen, and all else keeps clear of the notch and the home bar', async ({
  server,
  visit,
}) => {
  const person = await visit((await server.prepare()).url);
  const devtools = await person.context.newCDPSession(person.page);
  await person.holdUp(onUprightPhone(emptyDesk()));
  await person.tap(/Passport/);
  await expect(person.button('Take the photo')).toBeEnabled();
  const [video, guide] = [await boxOf(person, 'video'), await boxOf(person, '.guide')];
  expect(video.width).toBeGreaterThanOrEqual(390);
  expect(video.height).toBeGreaterThanOrEqual(720);
  expect(guide.width).toBeGreaterThan(360);

  for (const [width, height, insets, desk] of [
    [390, 844, { top: 47, bottom: 34, left: 0, right: 0 }, onUprightPhone(emptyDesk())],
    [844, 390, { top: 0, bottom: 21, left: 47, right: 47 }, emptyDesk()],
  ]) {
    await person.page.setViewportSize({ width, height });
    await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets });
    await person.holdUp(desk);
    const outside = () =>
      person.page.locator('.brand, .language, h1, .guide, .hint, .camera button').evaluateAll(
        (all, { top, bottom, left, right }) =>
          all
            .filter((element) => {
              const box = element.getBoundingClientRect();
              const clear = [
                box.top - top,
                innerHeight - bottom - box.bottom,
                box.left - left,
                innerWidth - right - box.right,
              ];
              return Math.min(...clear) < -1;
            })
            .map(({ outerHTML }) => outerHTML),
        insets,
      );
    await expect.poll(outside).toEqual([]);
  }
});

test('the guide answers what is in view, and a capture is felt and heard unless it is muted', async ({
  server,
  visit,
}) => {
  const before = (page) =>
    page.addInitScript(() => {
      window.noticed = { buzzes: 0, notes: 0, holds: [] };
      navigator.vibrate = () => noticed.buzzes++;
      const { start } = OscillatorNode.prototype;
      OscillatorNode.prototype.start = function (when) {
        noticed.notes++;
        start.call(this, when);
      };
      new MutationObserver(() => {
        const held = document.querySelector('.guide.ready')?.style.getPropertyValue('--held');
        if (held) noticed.holds.push(Number(held));
      }).observe(document, { attributes: true, subtree: true });
    });
  const person = await visit((await server.prepare()).url, { before });
  const { page } = person;
  await person.tap(/Passport/);
  await expect(page.locator('.guide.empty .sketch')).toBeVisible();
  await person.holdUp(withGlare(passport()));
  await expect(page.locator('.guide.found')).toBeVisible();
  await expect(page.locator('.sketch')).toHaveCount(0);

  await person.holdUp(passport());
  await person.sees('Can you read every line?');
  const { holds, ...felt } = await page.evaluate(() => noticed);
  expect(felt).toEqual({ buzzes: 1, notes: 2 });
  expect(holds.length).toBeGreaterThan(0);

  await person.holdUp(withGlare(passport()));
  await person.tap('Retake');
  await person.tap('Sound');
  await person.tap('Take the photo');
  await person.sees('Can you read every line?');
  expect(await page.evaluate(() => noticed)).toMatchObject({ buzzes: 2, notes: 2 });
});

test('someone left on a hint gets help that fits it, and is pointed to the shutter', async ({
  server,
  visit,
}) => {
  const person = await visit((await server.prepare()).url);
  const help = person.page.locator('.help');
  await person.holdUp(darkened(passport()));
  await person.tap(/Passport/);
  await expect(help).toHaveText(/^Turn on a light.*press the round button/);
  await person.holdUp(withGlare(passport()));
  await expect(help).toHaveText(/^Take it out of any sleeve/);
  await person.tap('Take the photo');
  await expect(help).toBeEmpty();
});

test('the preview shows the card across the screen, and zooms by keyboard; the steps keep their number', async ({
  server,
  visit,
}) => {
  const person = await visit((await server.prepare()).url);
  const { page } = person;
  const steps = page.locator('.progress-steps span');
  await expect(steps).toHaveCount(2);
  await person.holdUp(onUprightPhone(idCardFront()));
  await person.tap(/Identity card/);
  await expect(page.locator('.crop')).toBeVisible();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const [crop, whole] = [await boxOf(person, '.crop'), await boxOf(person, '.crop img')];
  expect(crop.width).toBeGreaterThan(370);
  expect(crop.height).toBeLessThan(whole.height / 2);

  await person.button('Zoom in').press('Enter');
  expect((await boxOf(person, '.crop')).width).toBeGreaterThan(2 * crop.width);
  expect(await findFaults(page)).toEqual([]);
  const view = page.getByRole('region', { name: 'Front of your card' });
  const middle = await view.evaluate(({ scrollLeft }) => scrollLeft);
  await view.press('ArrowLeft');
  await expect.poll(() => view.evaluate(({ scrollLeft }) => scrollLeft)).toBeLessThan(middle);

  await person.tap('Use this photo');
  await expect(page.locator('.turning-card')).toBeVisible();
  await expect(steps).toHaveCount(2);
  await person.tap('Change document');
  await person.tap(/Passport/);
  await expect(steps).toHaveCount(2);
});

test("the selfie's preview is the same way round as the live picture", async ({ server, visit }) => {
  const person = await visit((await server.prepare({ checks: ['liveness'] })).url, {
    reducedMotion: 'reduce',
  });
  const isLighterOnTheLeft = async (selector) => {
    const png = await person.page.screenshot({ clip: await boxOf(person, selector), caret: 'initial' });
    const [left, right] = await sharp(png).greyscale().resize(2, 1, { fit: 'fill' }).raw().toBuffer();
    return left > right;
  };
  const darkOnTheLeft = sharp({ create: { width: 360, height: 1280, channels: 3, background: '#222' } })
    .extend({ right: 360, background: '#ddd' })
    .jpeg()
    .toBuffer();
  await person.holdUp(darkOnTheLeft);
  await expect(person.button('Take the photo')).toBeEnabled();
  await expect.poll(() => isLighterOnTheLeft('.guide')).toBe(true);
  await person.tap('Take the photo');
  await expect(person.page.locator('.crop')).toBeVisible();
  await expect.poll(() => isLighterOnTheLeft('.crop')).toBe(true);
});

for (const way of ['press', 'present']) {
  test(`an empty frame is dropped for the next: ${way}`, async ({ server, visit }) => {
    // Two frames in three come with nothing in them.
    const before = (page) =>
      page.addInitScript(() => {
        delete window.VideoFrame;
        window.grabbed = 0;
        const grab = createImageBitmap;
        window.createImageBitmap = (source) =>
          grab(
            source instanceof HTMLVideoElement && ++window.grabbed % 3 ? new ImageData(720, 1280) : source,
          );
        addEventListener('pointerdown', () => (window.grabbed = 0));
      });
    const verification = await server.prepare({ checks: ['liveness'] });
    const person = await visit(verification.url, { before });
    await person[way](selfie('a'));
    await person.stayStill();
    await person.sees('You are verified');
  });
}
