import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { StartupError } from '@/lib/platform/startup-error';

export const FORMAT = 'selfproof-backup-1';

export interface Header {
  /** How many migrations the database had had. */
  schemaVersion: number;
  keyCheck: string;
  createdAt: string;
}

/**
 * A backup is gzipped text, one entry on a line: kind, name and content, with a space between them.
 * Rows stay the JSON that Postgres wrote, so no number passes through JavaScript.
 */
export interface Entry {
  kind: typeof FORMAT | 'rows' | 'blob' | 'job' | 'end';
  name: string;
  content: string;
}

export interface Totals {
  verifications: number;
  photos: number;
}

export const toLine = ({ kind, name, content }: Entry): string => `${kind} ${name} ${content}\n`;

/** Throws at the end, or sooner, unless the file is whole. */
export async function* readEntries(path: string): AsyncGenerator<Entry> {
  const input = pipeline(createReadStream(path), createGunzip(), () => {});
  let last: Entry | undefined;
  try {
    for await (const line of createInterface({ input, crlfDelay: Infinity })) {
      const [kind = '', name = ''] = line.split(' ', 2);
      if (!last && kind !== FORMAT) break;
      last = { kind: kind as Entry['kind'], name, content: line.slice(kind.length + name.length + 2) };
      yield last;
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw new StartupError(`Cannot read ${path} (${code}).`);
    if (last) throw new StartupError(`${path} is damaged or cut short.`);
  } finally {
    input.destroy();
  }
  if (last?.kind !== 'end')
    throw new StartupError(`${path} is ${last ? 'cut short' : 'not a Selfproof backup'}.`);
}
