#!/usr/bin/env node
import { existsSync } from 'node:fs';

const command = new URL('../dist/selfproof.js', import.meta.url);
if (!existsSync(command)) {
  console.error('Selfproof is not built yet: run `npm start` or `npm run build`.');
  process.exit(1);
}
await import(command.href);
