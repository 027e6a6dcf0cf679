import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleBrowser } from './bundle-browser.js';
import { bundleSdk } from './bundle-sdk.js';
import { bundleCommand, bundleWorkers } from './bundle-server.js';
import { root } from './root.js';
import { runTool } from './run.js';
import { unhashExternals } from './unhash-externals.js';

const SOURCE_FOLDERS = ['app', 'bin', 'components', 'lib'];
const SOURCE_FILES = ['next.config.js', 'package-lock.json', 'tsconfig.json'];
const OUTPUTS = ['.next/BUILD_ID', 'dist/selfproof.js', 'public/assets'];
const STAMP = join(root, 'dist/source-hash');

function hashSource() {
  const files = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  ).filter(
    (file) =>
      /\.(tsx?|js|json|css|svg)$/.test(file) &&
      !file.includes('.test.') &&
      statSync(join(root, file)).isFile(),
  );
  const hash = createHash('sha256');
  for (const file of [...SOURCE_FILES, ...files.sort()])
    hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/** Builds unless the last build was of this very source. */
export async function buildApp() {
  const sourceHash = hashSource();
  const isBuilt = existsSync(STAMP) && OUTPUTS.every((output) => existsSync(join(root, output)));
  if (isBuilt && readFileSync(STAMP, 'utf8') === sourceHash) return;

  console.error('Building (under a minute)…');
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const [assetsPath] = await Promise.all([bundleBrowser(), bundleCommand(), bundleWorkers(), bundleSdk()]);
  runTool(
    'next/dist/bin/next',
    ['build'],
    {
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      NEXT_PUBLIC_ASSETS_PATH: assetsPath,
    },
    'stderr',
  );
  unhashExternals();
  writeFileSync(STAMP, sourceHash);
}
