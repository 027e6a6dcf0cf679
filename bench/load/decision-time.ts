import { setTimeout as sleep } from 'node:timers/promises';
import { launchWithFileCamera } from '@/e2e/support/file-camera';
import { cameraFrames } from '../support/photos';

/** A look at each preview before the tap. Posing takes what the page's own shutter takes. */
const GLANCE_MS = 700;

/** Runs in the page: notes the last tap, and when the outcome is first in the document. */
const WATCH = `
  addEventListener('pointerdown', () => { window.tappedAt = performance.now(); }, true);
  new MutationObserver(() => {
    if (document.querySelector('.badge.good')) window.decidedAt ??= performance.now();
  }).observe(document, { childList: true, subtree: true });`;

const SUBMIT = `performance.getEntriesByType('resource').find(({ name }) => name.includes('/submit'))`;

const READ = `({
  afterSubmit: decidedAt - ${SUBMIT}.startTime,
  afterLastTap: decidedAt - tappedAt,
})`;

export interface Wait {
  afterSubmit: number;
  afterLastTap: number;
}

/** People, one after another, go through a passport and a selfie in a real browser. */
export async function measureDecisionTime(newLink: () => Promise<string>, people: number): Promise<Wait[]> {
  const [passport, selfie] = await cameraFrames();
  const { browser, play } = await launchWithFileCamera(passport);
  const waits: Wait[] = [];
  try {
    const page = await browser.newPage({
      viewport: { width: 390, height: 720 },
      isMobile: true,
      hasTouch: true,
    });
    await page.addInitScript(WATCH);
    while (waits.length < people) {
      play(passport);
      await page.goto(await newLink());
      await page.waitForSelector('.primary:enabled');
      for (const control of ['input[type=checkbox]', '.primary', '.choice']) await page.tap(control);
      for (const next of ['.guide.face', '.badge.good']) {
        await page.waitForSelector('.preview img');
        play(selfie);
        await sleep(GLANCE_MS);
        await page.tap('.primary');
        await page.waitForSelector(next);
      }
      // The outcome may come by the event stream before the submit has been answered.
      while (!(await page.evaluate(`Boolean(${SUBMIT})`))) await sleep(50);
      waits.push(await page.evaluate(READ));
    }
  } finally {
    await browser.close();
  }
  return waits;
}
