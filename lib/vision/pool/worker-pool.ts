import type { TaskTable } from './protocol';
import { WorkerAbsent, type WorkerOptions, WorkerProcess } from './worker-process';

const SHUT_DOWN = 'The workers have been shut down.';

/** Runs tasks first come, first served, on up to `size` workers, which start when needed and are replaced when lost. */
export class WorkerPool<Tasks extends TaskTable> {
  readonly #script: string;
  readonly #options: WorkerOptions;
  readonly #workers: (WorkerProcess | undefined)[] = [];
  readonly #freeSlots: number[];
  readonly #waiting: ((slot: number) => void)[] = [];
  #isClosed = false;

  constructor(script: string, size: number, options: WorkerOptions = {}) {
    this.#options = options;
    this.#script = script;
    this.#freeSlots = Array.from({ length: size }, (_, slot) => slot);
  }

  /** The time limit starts when a worker takes the task, not while it waits for one. */
  async run<Task extends keyof Tasks & string>(
    task: Task,
    args: Parameters<Tasks[Task]>,
    timeLimitMs: number,
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const slot = this.#freeSlots.pop() ?? (await new Promise<number>((take) => this.#waiting.push(take)));
    const offer = () => this.#workerIn(slot).run({ task, args }, timeLimitMs);
    try {
      const result = await offer().catch((error: unknown) => {
        // News of an idle worker's death can come after the next task has been sent to it.
        if (error instanceof WorkerAbsent) return offer();
        throw error;
      });
      return result as Awaited<ReturnType<Tasks[Task]>>;
    } catch (error) {
      // Closing kills the workers, which is no fault of their tasks.
      throw this.#isClosed ? new Error(SHUT_DOWN) : error;
    } finally {
      const next = this.#waiting.shift();
      if (next) next(slot);
      else this.#freeSlots.push(slot);
    }
  }

  /** Running and waiting tasks are rejected. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#workers.map((worker) => worker?.stop()));
  }

  #workerIn(slot: number): WorkerProcess {
    if (this.#isClosed) throw new Error(SHUT_DOWN);
    const current = this.#workers[slot];
    const worker = current?.isAlive ? current : new WorkerProcess(this.#script, this.#options);
    this.#workers[slot] = worker;
    return worker;
  }
}
