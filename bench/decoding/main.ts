import { bundleWorkers } from '@/bin/setup/bundle-server.js';
import { measureLargeFiles } from './large-files';
import { measureSteadyLoad } from './steady-load';

const DEFAULT_PHOTOS = 240;

const [part, photos = DEFAULT_PHOTOS] = process.argv.slice(2);
if ((part && part !== 'files' && part !== 'steady') || !(Number(photos) > 0)) {
  console.error('Usage: npm run bench -- decoding [files | steady [photos]]');
  process.exit(1);
}
if (process.platform !== 'linux') throw new Error('This benchmark reads /proc, so it needs Linux.');

// The least budget, which an instance has in a container of 2 GB.
process.env.DECODE_MEMORY_MB = '400';
await bundleWorkers();
if (part !== 'steady') await measureLargeFiles();
if (part !== 'files') await measureSteadyLoad(Number(photos));
