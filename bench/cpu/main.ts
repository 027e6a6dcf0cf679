import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { bundleWorkers } from '@/bin/setup/bundle-server.js';
import { drawnPairs, type Pair, passportsIn } from '../support/photos';
import { cpuMs } from '../support/processes';
import { installUsualStack } from './install-usual-stack';
import { type Stack, startSelfproof, startUsualStack } from './stacks';

const TARGET_RATIO = 5;
/** The usual stack is native code and wasm, and is at its speed after one pair. Selfproof's JavaScript takes longer. */
const WARM_UP = { pairs: 2, furtherRounds: 3 };

/** The stacks take turns pair by pair, so that a busy spell on the machine slows them all alike. */
async function runAll(stacks: Stack[], pairs: Pair[]): Promise<void> {
  for (const pair of pairs) {
    for (const stack of stacks) {
      if (!(await stack.check(pair))) throw new Error('A stack found no text or no face.');
    }
  }
}

if (process.platform !== 'linux') throw new Error('This benchmark reads /proc, so it needs Linux.');
await bundleWorkers();
const script = installUsualStack();
const drawn = await drawnPairs();
const sets: Record<string, Pair[]> = { 'drawn, 2560×1440': drawn };
const [folder] = process.argv.slice(2);
if (folder && drawn[0]) {
  // npm runs scripts from the package's root, wherever it was called.
  const data = resolve(process.env.INIT_CWD ?? '', folder);
  sets['specimen scans'] = await passportsIn(resolve(data, 'documents'), drawn[0].selfie);
  sets['camera frames'] = await passportsIn(resolve(data, 'frames'), drawn[0].selfie);
}

const selfproof = await startSelfproof();
const usual = await startUsualStack(script, {});
// onnxruntime's idle threads spin, which counts as CPU. This shows how much of the ratio is owed to that.
const oneThread = await startUsualStack(script, { onnxOptions: { intraOpNumThreads: 1 } });
const stacks = [selfproof, usual, oneThread];

/** Selfproof is charged with everything but the other two, this process included. */
function cpuSoFar(): number[] {
  const [all, theirs, tuned] = [cpuMs(process.pid), cpuMs(usual.pid), cpuMs(oneThread.pid)];
  return [all - theirs - tuned, theirs, tuned];
}

const rows: Record<string, object> = {};
try {
  for (let round = 0; round < WARM_UP.furtherRounds; round++) await runAll([selfproof], drawn);
  await runAll(stacks, drawn.slice(0, WARM_UP.pairs));
  for (const [name, pairs] of Object.entries(sets)) {
    const before = cpuSoFar();
    await runAll(stacks, pairs);
    const [own = 0, theirs = 0, tuned = 0] = cpuSoFar().map(
      (ms, at) => (ms - (before[at] ?? 0)) / pairs.length,
    );
    if (theirs / own < TARGET_RATIO) process.exitCode = 1;
    rows[name] = {
      Selfproof: Math.round(own),
      'usual stack': Math.round(theirs),
      ratio: Number((theirs / own).toFixed(1)),
      met: theirs / own >= TARGET_RATIO,
      'usual, one OCR thread': Math.round(tuned),
      'ratio to that': Number((tuned / own).toFixed(1)),
    };
  }
} finally {
  await Promise.all(stacks.map((stack) => stack.close()));
}

console.log(`\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
console.log(`CPU ms for one passport and selfie. The target is a ratio of ${TARGET_RATIO} or more.`);
console.table(rows);
