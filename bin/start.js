import { prepare } from './setup/prepare.js';

await prepare();

// npm passes a SIGTERM only to the shell between us, which dies without passing it on.
const shell = process.ppid;
setInterval(() => process.ppid === shell || process.kill(process.pid, 'SIGTERM'), 250).unref();

await import('./selfproof.js');
