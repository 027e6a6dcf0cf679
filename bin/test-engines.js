import { prepare } from './setup/prepare.js';
import { runTool } from './setup/run.js';

await prepare({ forTests: true });
runTool('playwright/cli.js', ['test', '--config', 'playwright.engines.config.ts', ...process.argv.slice(2)]);
