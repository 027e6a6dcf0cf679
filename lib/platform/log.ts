import { type DestinationStream, type Logger, pino } from 'pino';

export type Log = Logger;

/** An error's message may quote a query's parameters, so only its kind and its place are logged. */
function describeError(error: unknown): object {
  if (typeof error !== 'object' || error === null) return { type: typeof error };
  const { name, code, stack, cause } = error as NodeJS.ErrnoException;
  const frames = stack?.split('\n').filter((line) => /^ {4}at /.test(line));
  return { type: name, code, at: frames?.map((line) => line.trim()), cause: cause && describeError(cause) };
}

export function createLog(level: string, destination?: DestinationStream): Log {
  return pino({ level, base: null, serializers: { error: describeError } }, destination);
}
