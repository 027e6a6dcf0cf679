/** Holds sealed bytes under ids that the server made. A failure that may pass has the code `STORE_DOWN` or the system's own. */
export interface BlobStore {
  put(id: string, bytes: Uint8Array): Promise<void>;
  /** Null when there is none. */
  get(id: string): Promise<Uint8Array | null>;
  /** Removing what is not there is no error. */
  remove(id: string): Promise<void>;
}

export const STORE_DOWN = 'STORE_DOWN';

/** Its message names no blob, so it may be shown. */
export function storeDown(message: string, cause?: unknown): Error {
  return Object.assign(new Error(message, { cause }), { code: STORE_DOWN });
}

/** For a blob that a row points to. */
export async function readBlob(blobs: BlobStore, id: string): Promise<Uint8Array> {
  const bytes = await blobs.get(id);
  if (!bytes) throw Object.assign(new Error(`The store has no ${id}.`), { code: 'BLOB_MISSING' });
  return bytes;
}
