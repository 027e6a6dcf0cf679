export type TaskTable = Record<string, (...args: never[]) => Promise<unknown>>;

export interface Request {
  task: string;
  args: unknown[];
}

/** Sent ahead of the reply, so that a worker's death can be told from a task that killed it. */
export const BEGUN = 'begun';

export type Reply = { result: unknown } | { error: string };
