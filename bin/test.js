import { findBrowser } from './setup/find-browser.js';
import { prepare } from './setup/prepare.js';
import { runTool } from './setup/run.js';

await prepare({ forTests: true });
const browser = await findBrowser();
runTool('vitest/vitest.mjs', ['run']);
runTool('playwright/cli.js', ['test'], { settings: { CHROMIUM_PATH: browser } });
if (!process.env.TEST_DATABASE_URL) {
  console.log(
    'Left out, for want of Postgres: several instances on one database (e2e/instances.spec.ts), and the\n' +
      'server and backup tests on Postgres. To include them, set TEST_DATABASE_URL or run .ci/run.',
  );
}
