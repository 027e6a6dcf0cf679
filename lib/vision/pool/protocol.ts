export type TaskTable = Record<string, (...args: never[]) => Promise<unknown>>;

export interface Request {
  task: string;
  args: unknown[];
}

export type Reply = { result: unknown } | { error: string };
