import { test as base, expect } from 'playwright/test';
import { serveSite } from './command';
import { PHONE, personAt, stageCamera } from './person';
import { startServer } from './server';

export { expect };

export const test = base.extend({
  /** The integrator's site, on another origin. It shows the HTML that its address carries. */
  shop: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serveSite((request, response) => {
        const html =
          new URL(request.url, 'http://shop').searchParams.get('html') ?? '<h1>Back at the shop</h1>';
        response
          .setHeader('Content-Type', 'text/html; charset=utf-8')
          .end(`<!doctype html><title>Shop</title>${html}`);
      });
      await use({ ...site, page: (html) => `${site.url}/?html=${encodeURIComponent(html)}` });
      await site.close();
    },
    { scope: 'worker' },
  ],

  server: [
    async ({ shop }, use) => {
      const server = await startServer({ WORKSPACE_NAME: 'Acme', ALLOWED_ORIGINS: shop.url });
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],

  /** Opens a page in a browser of its own, and fails the test on a script error or a refusal by the page's policy. */
  visit: async ({ browser }, use) => {
    const contexts = [];
    const faults = [];
    await use(async (url, { device = PHONE, camera = {}, before = undefined, ...options } = {}) => {
      const context = await browser.newContext({ ...device, ...options });
      contexts.push(context);
      if (camera) await stageCamera(context, camera);
      const page = await context.newPage();
      page.on('pageerror', (error) => faults.push(error.message));
      page.on(
        'console',
        (message) =>
          /Content Security Policy/.test(message.text()) &&
          !/frame-ancestors/.test(message.text()) &&
          faults.push(message.text()),
      );
      await before?.(page);
      await page.goto(url);
      return { ...personAt(page), page, context };
    });
    // Before closing: Playwright's parting snapshot fetches blob URLs, which the policy refuses.
    expect.soft([...faults]).toEqual([]);
    for (const context of contexts) await context.close();
  },
});
