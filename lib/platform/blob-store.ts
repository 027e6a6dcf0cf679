import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeDurably } from './write-durably';

/** Holds sealed bytes under ids that the server made. */
export interface BlobStore {
  put(id: string, bytes: Uint8Array): Promise<void>;
  get(id: string): Promise<Uint8Array>;
  /** Removing what is not there is no error. */
  remove(id: string): Promise<void>;
}

export function diskBlobStore(folder: string): BlobStore {
  // Ids end in random hex digits, which spreads the files over 256 folders.
  const pathOf = (id: string): string => join(folder, id.slice(-2), id);
  return {
    put: (id, bytes) => writeDurably(pathOf(id), bytes),
    get: (id) => readFile(pathOf(id)),
    remove: (id) => rm(pathOf(id), { force: true }),
  };
}
