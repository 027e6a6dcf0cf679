#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fetchModels } from './setup/fetch-models.js';

const command = new URL('../dist/selfproof.js', import.meta.url);
if (!existsSync(command)) {
  console.error('Selfproof is not built yet: run `npm start` or `npm run build`.');
  process.exit(1);
}
// A package comes without the models, and gets them on its first run.
await fetchModels({ trustsPresent: true }).catch((/** @type {Error} */ { message }) => {
  console.error(message);
  process.exit(1);
});
await import(command.href);
