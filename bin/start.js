import { prepare } from './setup/prepare.js';

await prepare();
await import('./selfproof.js');
