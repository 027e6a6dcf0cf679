import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './root.js';

/**
 * Runs a program with its output shown, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [settings] added to the environment
 * @param {'stdout' | 'stderr'} [shownOn] `npm pack` must have the standard output to itself
 */
export function run(command, args, settings = {}, shownOn = 'stdout') {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ['inherit', process[shownOn], 'inherit'],
    env: { ...process.env, ...settings },
    // On Windows npm is a batch file, which only a shell can start.
    shell: command === 'npm' && process.platform === 'win32',
  });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} script a path under node_modules
 * @param {string[]} args
 * @param {Record<string, string>} [settings]
 * @param {'stdout' | 'stderr'} [shownOn]
 */
export function runTool(script, args, settings, shownOn) {
  run(process.execPath, [join(root, 'node_modules', script), ...args], settings, shownOn);
}
