import { BEGUN, type Reply, type Request, type TaskTable } from './protocol';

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
  process.on('message', async (request: Request) => {
    await new Promise((sent) => process.send?.(BEGUN, sent));
    const reply = await perform(tasks, request);
    if (process.connected) process.send?.(reply);
  });
  process.on('disconnect', () => process.exit());
  // Ctrl-C and systemd signal the whole process group, but the parent wants to finish its work first.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
}
