import { fail } from './setup/fail.js';
import { prepare } from './setup/prepare.js';
import { readEnvFile } from './setup/read-env-file.js';

await Promise.resolve()
  .then(readEnvFile)
  .then(() => prepare())
  .catch(fail);

// npm passes a SIGTERM only to the shell between us, which dies without passing it on.
const shell = process.ppid;
setInterval(() => process.ppid === shell || process.kill(process.pid, 'SIGTERM'), 250).unref();

await import('./selfproof.js');
