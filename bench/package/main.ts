import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { freePort, newFolder } from '@/e2e/support/command';
import { CONSOLE_HEADER } from '@/lib/http/console/actions/outcome';
import { packagePath } from '@/lib/platform/package-path';
import { createClient } from '@/lib/sdk/client';
import { passport, selfie } from '@/test/fixtures';
import { measureDecisionTime } from '../load/decision-time';
import { WITHOUT_MOTION } from '../support/start-site';

const { devDependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
/** What a TypeScript project with React has anyway. */
const TOOLS = ['typescript', '@types/node', '@types/react', '@types/react-dom'].map(
  (name) => `${name}@${devDependencies[name]}`,
);

const MAX_MEGABYTES = 250;
/** The second install finds the first one's models. */
const MODELS_DIR = newFolder();

/** A user's shell: without what `npm run` and this checkout's .npmrc have added. */
const SHELL = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?!config_(registry|cache|.*proxy)$)|^(INIT_CWD|NODE_ENV)$/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
} as unknown as NodeJS.ProcessEnv;

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, env: SHELL, encoding: 'utf8' });

async function driveServer(folder: string, url: string, output: string): Promise<void> {
  const apiKey = output.match(/API key: (\S+)/)?.[1] ?? '';
  assert.equal(run(folder, 'node', 'out/verify.mjs', url, apiKey).trim(), 'approved ERIKSSON');
  const { verifications } = createClient({ baseUrl: url, apiKey });
  await measureDecisionTime(async () => (await verifications.create(WITHOUT_MOTION)).capture_url, 1);

  const owner = {
    token: output.match(/\/join\/(\S+)/)?.[1],
    name: 'Owner',
    email: 'owner@mail.example',
    password: 'a long enough password',
  };
  const joined = await fetch(`${url}/console/actions/join`, {
    method: 'POST',
    headers: { [CONSOLE_HEADER]: '1' },
    body: JSON.stringify(owner),
  });
  const overview = await fetch(`${url}/console`, {
    headers: { Cookie: joined.headers.getSetCookie()[0]?.split(';')[0] ?? '' },
  });
  assert.match(await overview.text(), /Where people stop/);
}

/** Installs into an empty folder, and uses it by the client, in a browser and in the console. */
async function prove(source: string): Promise<number> {
  const folder = newFolder();
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  const megabytes = (Number.parseInt(run(folder, 'du', '-sk', 'node_modules'), 10) * 1024) / 1e6;
  assert.ok(megabytes <= MAX_MEGABYTES, `It takes ${megabytes} MB.`);
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...TOOLS);
  cpSync(packagePath('bench/package/consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'passport.jpg'), await passport());
  writeFileSync(join(folder, 'selfie.jpg'), await selfie('a'));
  run(
    folder,
    'npx',
    'tsc',
    ...'--strict --skipLibCheck --module nodenext --jsx react-jsx --types node --outDir out verify.mts page.tsx'.split(
      ' ',
    ),
  );
  assert.match(run(folder, 'node', 'out/page.js'), /<div class="embed"/);

  const PORT = String(await freePort());
  writeFileSync(join(folder, '.env'), `PORT=${PORT}\r\nMODELS_DIR=${MODELS_DIR}\r\n`);
  // In a group of its own, since npx does not pass a signal on.
  const server = spawn('npx', ['selfproof'], {
    cwd: folder,
    env: SHELL,
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  });
  const closed = once(server, 'close');
  try {
    const [output] = await Promise.race([once(server.stdout, 'data'), closed]);
    assert.match(String(output), /is running/);
    await driveServer(folder, `http://localhost:${PORT}`, String(output));
  } finally {
    if (server.exitCode === null) process.kill(-(server.pid as number), 'SIGTERM');
    await closed;
  }
  assert.ok(!existsSync(join(folder, 'node_modules/selfproof/models')));
  rmSync(folder, { recursive: true });
  return Math.round(megabytes);
}

const packed = newFolder();
run(packagePath(), 'npm', 'pack', '--loglevel=error', '--pack-destination', packed);
const commit = run(packagePath(), 'git', 'rev-parse', 'HEAD').trim();
const SOURCES = {
  tarball: join(packed, readdirSync(packed)[0] ?? ''),
  git: `git+${pathToFileURL(packagePath())}#${commit}`,
};
for (const [name, source] of Object.entries(SOURCES)) {
  if (process.argv[2] && process.argv[2] !== name) continue;
  const megabytes = await prove(source);
  console.log(
    `From ${name}: it installs in ${megabytes} MB, its types hold, and it verifies a person by the client and in a browser.`,
  );
}
for (const folder of [packed, MODELS_DIR]) rmSync(folder, { recursive: true });
