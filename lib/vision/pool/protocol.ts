export type TaskTable = Record<string, (...args: never[]) => Promise<unknown>>;

export interface Request {
  task: string;
  args: unknown[];
}

export type Reply = { result: unknown } | { error: string };

/** During a task, a worker sends this to ask for the pool's one turn at heavy work, and gets it back as the answer. */
export const HEAVY_TURN = 'heavy turn';
