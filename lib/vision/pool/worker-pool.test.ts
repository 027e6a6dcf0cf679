import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { WorkerPool } from './worker-pool';

const WORKER = `import { serveTasks } from './serve-tasks';
  serveTasks({
    pid: async () => process.pid,
    spin: async () => { for (;;); },
    crash: async () => process.kill(process.pid, 'SIGKILL'),
    fail: async () => { throw new Error('bad photo'); },
  });`;
const AMPLE = 60_000;

let folder: string;
let pool: WorkerPool<Record<'pid' | 'spin' | 'crash' | 'fail', () => Promise<number>>>;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'selfproof-pool-'));
  await build({
    stdin: { contents: WORKER, resolveDir: import.meta.dirname },
    bundle: true,
    outfile: join(folder, 'worker.js'),
  });
});
beforeEach(() => {
  pool = new WorkerPool(join(folder, 'worker.js'), 1);
});
afterEach(() => pool.close());
afterAll(() => rm(folder, { recursive: true }));

describe('WorkerPool', () => {
  it('kills a worker that overruns, and gives the waiting task a new one', async () => {
    const first = await pool.run('pid', [], AMPLE);
    const [spinning, waiting] = [pool.run('spin', [], 20), pool.run('pid', [], AMPLE)];
    await expect(spinning).rejects.toThrow('overran');
    expect(await waiting).not.toBe(first);
    await vi.waitFor(() => expect(() => process.kill(first, 0)).toThrow('ESRCH'), AMPLE);
  });

  it('replaces a worker that crashes', async () => {
    await expect(pool.run('crash', [], AMPLE)).rejects.toThrow('The worker stopped');
    expect(await pool.run('pid', [], AMPLE)).toBeGreaterThan(0);
  });

  it('keeps a worker whose task merely fails', async () => {
    const first = await pool.run('pid', [], AMPLE);
    await expect(pool.run('fail', [], AMPLE)).rejects.toThrow('bad photo');
    expect(await pool.run('pid', [], AMPLE)).toBe(first);
  });

  it.runIf(process.platform === 'linux')('kills a busy worker that is over its memory limit', async () => {
    pool = new WorkerPool(join(folder, 'worker.js'), 1, { maxBusyBytes: 1 });
    await expect(pool.run('spin', [], AMPLE)).rejects.toThrow('memory limit');
  });

  it('rejects running and waiting tasks when closed', async () => {
    const tasks = Promise.allSettled([pool.run('spin', [], AMPLE), pool.run('pid', [], AMPLE)]);
    await pool.close();
    expect((await tasks).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  });
});
