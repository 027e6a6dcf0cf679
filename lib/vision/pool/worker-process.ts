import { type ChildProcess, spawn } from 'node:child_process';
import { HEAVY_TURN, type Reply, type Request } from './protocol';
import type { Slots } from './slots';
import { MALLOC_TUNABLES, NODE_FLAGS, offerToOomKiller, residentBytes } from './worker-memory';

/** In bytes of resident memory. They hold on Linux only. */
export interface MemoryLimits {
  /** A worker that grows past this during a task is killed. */
  busy: number;
  /** A worker that is still this large after a task is replaced. */
  idle: number;
}

/** A decoder can take a few tens of megabytes in this time. */
const MEMORY_CHECK_MS = 25;

/** The task's worker ended before it could answer. `memory` includes being killed by the system. */
export class WorkerLost extends Error {
  constructor(
    readonly reason: 'time' | 'memory' | 'crash',
    message: string,
  ) {
    super(message);
  }
}

type Answer = Reply | WorkerLost | typeof HEAVY_TURN;

/**
 * A process rather than a thread: terminating a thread inside an onnxruntime call aborts the whole
 * server, and so would a decoder's crash on a hostile file.
 */
export class WorkerProcess {
  readonly #child: ChildProcess;
  readonly #ended: Promise<void>;
  readonly #heavyTurns: Slots;
  readonly #limits: MemoryLimits | undefined;
  #hear: ((answer: Answer) => void) | null = null;
  #isAlive = true;

  constructor(script: string, heavyTurns: Slots, limits?: MemoryLimits) {
    this.#heavyTurns = heavyTurns;
    this.#limits = limits;
    this.#child = spawn(process.execPath, [...NODE_FLAGS, script], {
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      serialization: 'advanced',
      windowsHide: true,
      env: { GLIBC_TUNABLES: MALLOC_TUNABLES, ...process.env },
    });
    offerToOomKiller(this.#child.pid);
    this.#child.on('message', (message: Reply | typeof HEAVY_TURN) => this.#hear?.(message));
    this.#ended = new Promise((resolve) => {
      const end = (cause: string) => {
        this.#isAlive = false;
        this.#hear?.(
          new WorkerLost(cause === 'SIGKILL' ? 'memory' : 'crash', `The worker stopped (${cause}).`),
        );
        resolve();
      };
      this.#child.on('exit', (code, signal) => end(signal ?? `exit code ${code}`));
      this.#child.on('error', ({ message }) => end(message));
    });
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  /** One request at a time. Overrunning a limit kills the process. Waiting for the heavy turn restarts the clock. */
  async run(request: Request, timeLimitMs: number): Promise<unknown> {
    let answer = await this.#exchange(request, request.task, timeLimitMs);
    if (answer === HEAVY_TURN) {
      const turn = await this.#heavyTurns.take();
      answer = await this.#exchange(HEAVY_TURN, request.task, timeLimitMs);
      await this.stop();
      this.#heavyTurns.giveBack(turn);
    }
    if (answer instanceof WorkerLost || this.#exceeds('idle')) await this.stop();
    if (answer instanceof WorkerLost) throw answer;
    if (answer === HEAVY_TURN) throw new Error('The worker asked for its turn twice.');
    if ('error' in answer) throw new Error(answer.error);
    return answer.result;
  }

  stop(): Promise<void> {
    this.#isAlive = false;
    this.#child.kill('SIGKILL');
    return this.#ended;
  }

  #exceeds(limit: keyof MemoryLimits): boolean {
    return !!this.#limits && this.#isAlive && residentBytes(this.#child.pid) > this.#limits[limit];
  }

  async #exchange(message: Request | typeof HEAVY_TURN, task: string, timeLimitMs: number): Promise<Answer> {
    if (!this.#isAlive) return new WorkerLost('memory', 'The worker stopped while it waited for its turn.');
    const answer = new Promise<Answer>((resolve) => {
      this.#hear = resolve;
    });
    const lose = (reason: WorkerLost['reason'], limit: string) =>
      this.#hear?.(new WorkerLost(reason, `The ${task} task overran its ${limit}.`));
    const timer = setTimeout(() => lose('time', `time limit of ${timeLimitMs} ms`), timeLimitMs);
    const watch =
      this.#limits &&
      setInterval(() => this.#exceeds('busy') && lose('memory', 'memory limit'), MEMORY_CHECK_MS);
    try {
      this.#child.send(message);
      return await answer;
    } finally {
      clearTimeout(timer);
      clearInterval(watch);
    }
  }
}
