import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './root.js';

/** @typedef {{ settings?: Record<string, string>, isQuiet?: boolean, goesOn?: boolean }} Options `settings` are added to the environment. When `isQuiet`, the output is shown only on failure. */

/**
 * Runs a program, and ends this process if it fails, or with `goesOn` marks it as failed.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(command, args, { settings = {}, isQuiet = false, goesOn = false } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    stdio: isQuiet ? 'pipe' : 'inherit',
    maxBuffer: Infinity,
    env: { ...process.env, ...settings },
    // On Windows npm is a batch file, which only a shell can start.
    shell: command === 'npm' && process.platform === 'win32',
  });
  if (status === 0) return;
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  else if (isQuiet) console.error(`${stdout}${stderr}`);
  process.exitCode = status ?? 1;
  if (!goesOn) process.exit();
}

/**
 * @param {string} script a path under node_modules
 * @param {string[]} args
 * @param {Options} [options]
 */
export function runTool(script, args, options) {
  run(process.execPath, [join(root, 'node_modules', script), ...args], options);
}
