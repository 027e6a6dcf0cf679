import { RequestError } from '@/lib/platform/request-error';

/** A file that can be read from its start any number of times. */
export interface ListFile {
  name: string;
  read(): AsyncIterable<Uint8Array>;
}

/** A listed person. */
export interface Entry {
  /** The publisher's own id. */
  reference: string | null;
  /** The main name, then the aliases. */
  names: string[];
  birth_dates: string[];
  details: Record<string, string>;
}

export function unreadable({ name }: Pick<ListFile, 'name'>, fault: string, line?: number): RequestError {
  return new RequestError('watchlist_unreadable', `${name}${line ? `, line ${line}` : ''}: ${fault}`, {
    file: name,
    ...(line && { line }),
  });
}

/** A value from a file, fit for a message. */
export const quote = (value: string): string => JSON.stringify(value.slice(0, 60));
