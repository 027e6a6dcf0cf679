import { blurred, emptyDesk, idCardBack, idCardFront, passport, selfie } from '@/test/fixtures';
import { darkened, overexposed, reframed, sideBySide, withGlare } from '@/test/support/retouch';
import { expect, test } from './support/test';

/** Counts the worker's verdicts, so that "nothing was taken" can wait on frames rather than on time. */
const countFrames = (page) =>
  page.addInitScript(() => {
    window.judged = 0;
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener('message', () => window.judged++);
      }
    };
  });

async function expectNothingTaken(person, title) {
  const start = await person.page.evaluate(() => window.judged);
  await expect.poll(() => person.page.evaluate(() => window.judged)).toBeGreaterThan(start + 25);
  await person.sees(title);
}

async function expectHints(person, cases) {
  for (const [photo, hint] of cases) {
    await person.holdUp(photo);
    await expect(person.hint).toHaveText(hint);
  }
}

test('a document gets one hint at a time, and an empty desk is never taken', async ({ server, visit }) => {
  const person = await visit((await server.prepare()).url, { before: countFrames });
  await person.tap(/Passport/);
  await expectHints(person, [
    [darkened(passport()), /Too dark/],
    [withGlare(passport()), /glare/],
    [blurred(await passport()), /Blurry/],
    [reframed(passport(), { zoom: 0.5 }), 'Move closer'],
    [reframed(passport(), { zoom: 1.38 }), 'Move further away'],
    [emptyDesk(), 'Fit the document in the frame'],
  ]);
  await expectNothingTaken(person, 'Photo page of your passport');
});

test('a face gets its hints, and is then taken by itself', async ({ server, visit }) => {
  const person = await visit((await server.prepare({ checks: ['liveness'] })).url);
  await expectHints(person, [
    [reframed(selfie('a'), { zoom: 0.65 }), 'Move closer'],
    [reframed(selfie('a'), { zoom: 2.5 }), 'Move further away'],
    [reframed(selfie('a'), { across: 0.2 }), 'Centre your face'],
    [overexposed(selfie('a')), /Too bright/],
    [sideBySide(selfie('a'), selfie('b')), 'One person only'],
  ]);
  await person.holdUp(selfie('a'));
  await person.sees('Is your face clear?');
});

test('the front is never taken again as the back, even after a reload', async ({ server, visit }) => {
  const verification = await server.prepare();
  const person = await visit(verification.url, { before: countFrames });
  await person.tap(/Identity card/);
  await person.present(idCardFront());
  await expectNothingTaken(person, 'Now turn the card over');

  await verification.analysed();
  await person.page.reload();
  await person.holdUp(idCardFront());
  await expectNothingTaken(person, 'Now turn the card over');
  await person.holdUp(idCardBack());
  await person.sees('Can you read every line?');
});

for (const blocked of ['face-detector.js', 'frame-worker.js']) {
  test(`the shutter works when ${blocked} does not load`, async ({ server, visit }) => {
    const refused = [];
    const before = (page) =>
      page.context().route(`**/${blocked}`, (route) => {
        refused.push(route.request().url());
        return route.abort();
      });
    const person = await visit((await server.prepare({ checks: ['liveness'] })).url, { before });
    await person.press(selfie('a'));
    await person.stayStill();
    await person.sees('You are verified');
    expect(refused).not.toEqual([]);
  });
}
