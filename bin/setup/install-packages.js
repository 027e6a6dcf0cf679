import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';
import { run } from './run.js';

/** No dependency needs its install script, and ours would only call this again. */
const OPTIONS = [
  '--include=dev',
  '--ignore-scripts',
  '--dry-run=false',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
];

/**
 * @param {string} file
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesIn(file) {
  const path = join(root, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

export function installPackages() {
  // npm writes this record last, so an interrupted install is also run again.
  const installed = packagesIn('node_modules/.package-lock.json');
  const isComplete = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (isComplete) return;
  console.error('Installing packages (about a minute)…');
  run('npm', ['ci', ...OPTIONS], { isQuiet: true });
}
