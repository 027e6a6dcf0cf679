import { findBrowser } from './setup/find-browser.js';
import { prepare } from './setup/prepare.js';
import { runTool } from './setup/run.js';

const [name, ...args] = process.argv.slice(2);
await prepare({ forTests: true });
/** @type {Record<string, string>} */
const settings = name === 'accuracy' || name === 'watchlists' ? {} : { CHROMIUM_PATH: await findBrowser() };
runTool('tsx/dist/cli.mjs', [`bench/${name}/main.ts`, ...args], settings);
