import { prepare } from './setup/prepare.js';

await prepare();
