import { execFileSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import type { Tab } from './tab';

export async function openFirefox(preferences = {}): Promise<Tab> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: execFileSync('sh', ['-c', 'command -v firefox-esr || command -v firefox'])
      .toString()
      .trim(),
    defaultViewport: { width: 390, height: 720 },
    extraPrefsFirefox: {
      'media.navigator.streams.fake': true,
      'media.navigator.permission.disabled': true,
      ...preferences,
    },
  });
  const [page] = await browser.pages();
  let frame = page.mainFrame();
  return {
    goto: async (url) => void (await page.goto(url)),
    run: (expression) => frame.evaluate(expression),
    click: (path) => frame.click(`xpath/${path}`),
    chooseFile: async (file) => (await frame.$('input[type=file]')).uploadFile(file),
    async enterFrame() {
      frame = await page.waitForFrame(
        (inner) => inner.url().includes('/verify/') && inner !== page.mainFrame(),
      );
    },
    async leaveFrame() {
      frame = page.mainFrame();
    },
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}
