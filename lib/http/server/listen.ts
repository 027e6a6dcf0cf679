import type { Server } from 'node:http';
import type { Config } from '@/lib/platform/config';
import { StartupError } from '@/lib/platform/startup-error';

export function listen(server: Server, { host, port }: Config): Promise<void> {
  const notOurs = `${host} is not an address of this machine: check HOST.`;
  const causes: Record<string, string> = {
    EADDRINUSE: `Port ${port} is already in use: stop the program that holds it, or set PORT to another number.`,
    EACCES: `Port ${port} is closed to this user: set PORT to 1024 or higher.`,
    EADDRNOTAVAIL: notOurs,
    ENOTFOUND: notOurs,
  };
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const cause = causes[error.code ?? ''];
      reject(cause ? new StartupError(cause) : error);
    });
    server.listen(port, host, resolve);
  });
}
