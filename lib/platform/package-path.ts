import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('Selfproof cannot find its own package.json.');
  return findRoot(dirname(folder));
}

// This file runs both from its source folder and bundled into dist/.
const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The absolute path of something that is part of the installation, such as a model. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
