import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { assertRoom } from '../free-space';
import { partialOf, writeDurably } from '../write-durably';
import { type BlobStore, storeDown } from './blob-store';

function fail(error: NodeJS.ErrnoException): never {
  throw storeDown(`The media folder cannot be used (${error.code}).`, error);
}

export const mediaFolder = (dataDir: string): string => join(dataDir, 'media');

export function diskStore(dataDir: string): BlobStore {
  // Ids end in random hex digits, which spreads the files over 256 folders.
  const pathOf = (id: string): string => join(mediaFolder(dataDir), id.slice(-2), id);
  return {
    async put(id, bytes) {
      await assertRoom(dataDir, 'files');
      await writeDurably(pathOf(id), bytes).catch(fail);
    },
    get: (id) =>
      readFile(pathOf(id)).catch((error: NodeJS.ErrnoException) =>
        error.code === 'ENOENT' ? null : fail(error),
      ),
    async remove(id) {
      for (const path of [pathOf(id), partialOf(pathOf(id))]) await rm(path, { force: true }).catch(fail);
    },
  };
}
