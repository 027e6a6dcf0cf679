import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { root } from './root.js';
import { runTool } from './run.js';

const ENTRIES = ['lib/sdk/client.ts', 'lib/sdk/embed.ts', 'lib/sdk/react.tsx'];
const TYPES = join(root, 'dist/types');

/**
 * Makes a declaration's imports ones that any project can follow: relative, and with an extension.
 * @param {string} file
 * @param {string[]} all
 */
async function relink(file, all) {
  const text = await readFile(file, 'utf8');
  const relinked = text.replace(/(?<=from ['"]|import\(['"])(@\/|\.)[^'"]*/g, (path) => {
    const target = path.startsWith('@/') ? join(TYPES, path.slice(2)) : join(dirname(file), path);
    const module = all.includes(`${target}.d.ts`) ? target : join(target, 'index');
    return `./${relative(dirname(file), module).replaceAll('\\', '/')}.js`;
  });
  await writeFile(file, relinked);
}

/** Builds `selfproof/client`, `selfproof/embed` and `selfproof/react`, with their types. */
export async function bundleSdk() {
  await build({
    absWorkingDir: root,
    entryPoints: ENTRIES,
    outdir: 'dist/sdk',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'es2022',
  });
  await rm(TYPES, { recursive: true, force: true });
  runTool('typescript/bin/tsc', ['--project', 'lib/sdk/tsconfig.json']);
  const files = (await readdir(TYPES, { recursive: true }))
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => join(TYPES, name));
  await Promise.all(files.map((file) => relink(file, files)));
}
