import { createHash } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { root } from './root.js';

/** @type {import('esbuild').BuildOptions} */
const OPTIONS = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2020',
  logLevel: 'warning',
};

const DETECTOR_FILES = [
  'models/facemesh-detection-short.json',
  'models/facemesh-detection-short.bin',
  'node_modules/@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm.wasm',
  'node_modules/@tensorflow/tfjs-backend-wasm/dist/tfjs-backend-wasm-simd.wasm',
];

/** Builds what browsers load outside Next's bundles. Returns the URL path of the camera worker's folder. */
export async function bundleBrowser() {
  await build({ ...OPTIONS, entryPoints: ['lib/sdk/embed-global.ts'], outfile: 'public/embed.js' });

  const { outputFiles } = await build({
    ...OPTIONS,
    entryPoints: ['lib/capture/guidance/frame-worker.ts', 'lib/capture/guidance/face-detector.ts'],
    outdir: 'public/assets',
    write: false,
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
  for (const file of DETECTOR_FILES) files.set(basename(file), await readFile(join(root, file)));

  // The folder is named after its content, so browsers may cache it for good.
  const hash = createHash('sha256');
  for (const contents of files.values()) hash.update(contents);
  const path = `/assets/${hash.digest('hex').slice(0, 12)}`;

  await rm(join(root, 'public/assets'), { recursive: true, force: true });
  await mkdir(join(root, 'public', path), { recursive: true });
  for (const [name, contents] of files) await writeFile(join(root, 'public', path, name), contents);
  return path;
}
