import { realpath, rm } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hashToken } from './ids';
import { FolderInUseError } from './startup-error';

/** The longest socket path that every Unix accepts. */
const MAX_SOCKET_PATH = 100;

function listenOn(path: string): Promise<Server> {
  return new Promise((resolve, reject) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', reject).listen(path, () => resolve(server.unref()));
  });
}

function hasOwner(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => resolve(true)).once('error', () => resolve(false));
    socket.end();
  });
}

async function take(path: string, folder: string): Promise<Server> {
  try {
    return await listenOn(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
  }
  if (await hasOwner(path)) {
    throw new FolderInUseError(
      `The data folder ${folder} is in use by another Selfproof: stop that one or set DATA_DIR.`,
    );
  }
  await rm(path, { force: true });
  return listenOn(path);
}

/**
 * PGlite takes no lock of its own. Ours is a listening socket: it dies with its owner, however that
 * ends, and unlike a process id it means the same in every container that shares the folder.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const name = `selfproof-${hashToken(await realpath(folder)).slice(0, 16)}`;
  const inside = join(folder, 'lock');
  const outside = process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : join(tmpdir(), name);
  const fitsInside = process.platform !== 'win32' && Buffer.byteLength(inside) <= MAX_SOCKET_PATH;

  const server = await take(fitsInside ? inside : outside, folder).catch((error: unknown) => {
    if (error instanceof FolderInUseError) throw error;
    // Some mounted file systems cannot hold a socket.
    return take(outside, folder);
  });
  return () => new Promise((resolve) => server.close(() => resolve()));
}
