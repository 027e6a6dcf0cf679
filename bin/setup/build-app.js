import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { bundleBrowser } from './bundle-browser.js';
import { bundleSdk } from './bundle-sdk.js';
import { bundleCommand, bundleModelPreparation, bundleWorkers } from './bundle-server.js';
import { precompress } from './precompress.js';
import { root } from './root.js';
import { runTool } from './run.js';

const SOURCE_FOLDERS = ['app', 'bin', 'components', 'lib', 'locales'];
const SOURCE_FILES = ['next.config.js', 'package.json', 'package-lock.json', 'tsconfig.json'];
const OUTPUTS = ['dist/site', 'dist/selfproof.js'];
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

/** Next's standalone output has only the parts of Next that a server runs, and leaves the static files to us. */
function assembleSite() {
  const site = join(root, 'dist/site');
  renameSync(join(root, '.next/standalone'), site);
  for (const part of ['.next/static', 'public', 'next.config.js'])
    cpSync(join(root, part), join(site, part), { recursive: true });
}

/** Builds unless the last build was of this very source. */
export async function buildApp() {
  const sourceHash = hashSource();
  const isBuilt = existsSync(STAMP) && OUTPUTS.every((output) => existsSync(join(root, output)));
  if (isBuilt && readFileSync(STAMP, 'utf8') === sourceHash) return;

  console.error('Building (under a minute)…');
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const [assetsPath] = await Promise.all([
    bundleBrowser(),
    bundleCommand(),
    bundleWorkers(),
    bundleModelPreparation(),
    bundleSdk(),
  ]);
  const settings = {
    NODE_ENV: 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    NEXT_PUBLIC_ASSETS_PATH: assetsPath,
  };
  runTool('next/dist/bin/next', ['build'], { settings, isQuiet: true });
  assembleSite();
  await precompress();
  writeFileSync(STAMP, sourceHash);
}
