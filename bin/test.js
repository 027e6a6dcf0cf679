import { findBrowser } from './setup/find-browser.js';
import { prepare } from './setup/prepare.js';
import { runTool } from './setup/run.js';

await prepare({ forTests: true });
const browser = await findBrowser();
runTool('vitest/vitest.mjs', ['run']);
runTool('playwright/cli.js', ['test'], { CHROMIUM_PATH: browser });
