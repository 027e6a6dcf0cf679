import type { TaskTable } from './protocol';
import { Slots } from './slots';
import { type MemoryLimits, WorkerProcess } from './worker-process';

const SHUT_DOWN = 'The workers have been shut down.';

/** Runs tasks first come, first served, on up to `size` workers, which start when needed and are replaced when lost. */
export class WorkerPool<Tasks extends TaskTable> {
  readonly #script: string;
  readonly #workers: (WorkerProcess | undefined)[] = [];
  readonly #limits: MemoryLimits | undefined;
  readonly #slots: Slots;
  readonly #heavyTurns = new Slots(1);
  #isClosed = false;

  constructor(script: string, size: number, limits?: MemoryLimits) {
    this.#script = script;
    this.#limits = limits;
    this.#slots = new Slots(size);
  }

  /** The time limit starts when a worker takes the task, not while it waits for one. */
  async run<Task extends keyof Tasks & string>(
    task: Task,
    args: Parameters<Tasks[Task]>,
    timeLimitMs: number,
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const slot = await this.#slots.take();
    try {
      if (this.#isClosed) throw new Error(SHUT_DOWN);
      const result = await this.#workerIn(slot).run({ task, args }, timeLimitMs);
      return result as Awaited<ReturnType<Tasks[Task]>>;
    } catch (error) {
      // Closing kills the workers, which is no fault of their tasks.
      throw this.#isClosed ? new Error(SHUT_DOWN) : error;
    } finally {
      this.#slots.giveBack(slot);
    }
  }

  /** Running and waiting tasks are rejected. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#workers.map((worker) => worker?.stop()));
  }

  #workerIn(slot: number): WorkerProcess {
    const current = this.#workers[slot];
    const worker = current?.isAlive
      ? current
      : new WorkerProcess(this.#script, this.#heavyTurns, this.#limits);
    this.#workers[slot] = worker;
    return worker;
  }
}
