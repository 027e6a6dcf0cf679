import { bundleWorkers } from '@/bin/setup/bundle-server.js';

// Worker threads load plain JavaScript, so tests need today's source bundled first.
export const setup = bundleWorkers;
