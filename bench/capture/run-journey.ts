import { gzipSync } from 'node:zlib';
import type { Page, Worker } from 'playwright';
import { launchWithFileCamera } from '@/e2e/support/file-camera';
import { packagePath } from '@/lib/platform/package-path';
import type { Observations } from './observations';

declare const seen: Observations;

const SLOW_4G = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};
const CPU_SLOWDOWN = 4;

export interface Journey extends Observations {
  scriptBytes: number;
  detectorBytes: number;
  detectorBytesAgain: number;
  isApproved: boolean;
}

export async function slowDown(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.emulateNetworkConditions', SLOW_4G);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
}

async function transferred(
  scope: Page | Worker,
  pattern: string,
  size: 'encodedBodySize' | 'transferSize',
): Promise<number> {
  const entries: PerformanceResourceTiming[] = await (scope as Page).evaluate(() =>
    performance.getEntriesByType('resource').map((entry) => entry.toJSON()),
  );
  const once = new Map(
    entries
      .filter(({ name }) => new RegExp(pattern).test(name))
      .map((entry) => [entry.name, entry[size]])
      .reverse() as [string, number][],
  );
  return [...once.values()].reduce((sum, bytes) => sum + bytes, 0);
}

/** Script files as sent, and the scripts inside the HTML, gzipped. */
async function scriptBytesOf(page: Page): Promise<number> {
  const inline = await page.evaluate(() => [...document.scripts].map(({ text }) => text).join(''));
  return (await transferred(page, '\\.js$', 'encodedBodySize')) + gzipSync(inline).length;
}

async function detectorBytesIn(worker: Worker, size: 'encodedBodySize' | 'transferSize'): Promise<number> {
  while (!(await transferred(worker, '\\.bin$', 'encodedBodySize')))
    await new Promise((resolve) => setTimeout(resolve, 200));
  return transferred(worker, '/assets/', size);
}

/** One person with a cold cache, a slow phone and a slow network, from link to outcome. */
export async function runJourney(
  newLink: () => Promise<string>,
  passport: Buffer,
  selfie: Buffer,
): Promise<Journey> {
  const { browser, play } = await launchWithFileCamera(passport);
  try {
    const page = await browser.newPage({
      viewport: { width: 390, height: 720 },
      isMobile: true,
      hasTouch: true,
    });
    page.setDefaultTimeout(120_000);
    await page.addInitScript({ path: packagePath('bench/capture/observe-page.js') });
    await slowDown(page);

    async function begin(): Promise<{ worker: Worker; scriptBytes: number }> {
      await page.goto(await newLink());
      await page.waitForSelector('.primary:enabled');
      const scriptBytes = await scriptBytesOf(page);
      await page.tap('input[type=checkbox]');
      const [worker] = await Promise.all([page.waitForEvent('worker'), page.tap('.primary')]);
      return { worker, scriptBytes };
    }

    const { worker, scriptBytes } = await begin();
    await page.tap('.choice');
    await page.waitForSelector('.preview img');
    play(selfie);
    await page.tap('.primary');
    await page.waitForSelector('.guide.face');
    await page.tap('.primary');
    await page.waitForSelector('.badge');
    const isApproved = await page.isVisible('.badge.good');
    const observations = await page.evaluate(() => seen);

    const detectorBytes = await detectorBytesIn(worker, 'encodedBodySize');
    const detectorBytesAgain = await detectorBytesIn((await begin()).worker, 'transferSize');
    return { ...observations, scriptBytes, detectorBytes, detectorBytesAgain, isApproved };
  } finally {
    await browser.close();
  }
}
