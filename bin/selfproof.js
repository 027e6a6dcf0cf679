#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fail } from './setup/fail.js';
import { fetchModels } from './setup/fetch-models.js';
import { makeModels } from './setup/make-models.js';
import { readEnvFile } from './setup/read-env-file.js';

const command = new URL('../dist/selfproof.js', import.meta.url);
if (!existsSync(command)) {
  console.error('Selfproof is not built yet: run `npm start` or `npm run build`.');
  process.exit(1);
}
try {
  readEnvFile();
  // A package comes without the models, and gets them on its first run.
  await fetchModels(['server'], { trustsRecord: true });
  await makeModels();
} catch (error) {
  fail(/** @type {Error} */ (error));
}
await import(command.href);
