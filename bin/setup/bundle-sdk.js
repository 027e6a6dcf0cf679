import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { create } from 'tar';
import { root } from './root.js';
import { runTool } from './run.js';

const ENTRIES = { client: 'lib/sdk/client.ts', embed: 'lib/sdk/embed.ts', react: 'lib/sdk/react.tsx' };
const SDK = join(root, 'dist/sdk');
const TYPES = join(root, 'dist/types');

function describePackage() {
  const { version, license, engines, peerDependencies } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  const entries = Object.keys(ENTRIES).map((name) => [
    `./${name}`,
    { types: `./${name}.d.ts`, default: `./${name}.js` },
  ]);
  return {
    name: 'selfproof-sdk',
    version,
    description: 'The API client, the embed and the React component of Selfproof',
    license,
    type: 'module',
    engines,
    sideEffects: false,
    exports: { ...Object.fromEntries(entries), './package.json': './package.json' },
    peerDependencies: { react: peerDependencies.react },
    peerDependenciesMeta: { react: { optional: true } },
  };
}

/** Builds `selfproof-sdk`, whose files are also the `selfproof/client`, `/embed` and `/react` of this package. */
export async function bundleSdk() {
  await build({
    absWorkingDir: root,
    entryPoints: ENTRIES,
    outdir: SDK,
    bundle: true,
    external: ['react'],
    platform: 'node',
    format: 'esm',
    target: 'es2022',
  });
  runTool('typescript/bin/tsc', ['--project', 'lib/sdk/tsconfig.json'], { isQuiet: true });
  cpSync(join(TYPES, 'lib/sdk'), SDK, { recursive: true });
  rmSync(TYPES, { recursive: true });
  cpSync(join(root, 'LICENSE'), join(SDK, 'LICENSE'));
  writeFileSync(join(SDK, 'package.json'), JSON.stringify(describePackage(), null, 2));

  // With a fixed date, the checksum in an integrator's lockfile changes only when the SDK does.
  const options = { gzip: true, portable: true, mtime: new Date('2000-01-01'), prefix: 'package' };
  await create({ ...options, cwd: SDK, file: join(root, 'public/sdk.tgz') }, readdirSync(SDK).sort());
}
