import { HEAVY_TURN, type Reply, type Request, type TaskTable } from './protocol';

let isWorker = false;
let turn: Promise<void> | undefined;
let grantTurn: (() => void) | undefined;

/**
 * Waits until no other worker of the pool is doing work that takes much memory. The turn lasts until the
 * task ends, and then this process is ended to give the memory back. Outside a worker it does not wait.
 */
export async function takeHeavyTurn(): Promise<void> {
  if (!isWorker) return;
  turn ??= new Promise((resolve) => {
    grantTurn = resolve;
    process.send?.(HEAVY_TURN);
  });
  await turn;
}

async function perform(tasks: TaskTable, { task, args }: Request): Promise<Reply> {
  try {
    const run = tasks[task];
    if (!run) throw new Error(`There is no task called ${task}.`);
    return { result: await run(...(args as never[])) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

/** The worker's side of a `WorkerPool`. */
export function serveTasks(tasks: TaskTable): void {
  isWorker = true;
  process.on('message', async (message: Request | typeof HEAVY_TURN) => {
    if (message === HEAVY_TURN) return grantTurn?.();
    const reply = await perform(tasks, message);
    if (process.connected) process.send?.(reply);
    // V8 would let 64 MB of dead pixels pile up first.
    globalThis.gc?.();
  });
  process.on('disconnect', () => process.exit());
  // Ctrl-C reaches the whole process group, but the parent may want to finish its work first.
  process.on('SIGINT', () => {});
}
