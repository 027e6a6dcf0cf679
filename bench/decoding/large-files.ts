import { startVision } from '@/lib/vision/start-vision';
import type { Normalised, Vision } from '@/lib/vision/vision';
import { cpuMs } from '../support/processes';
import { FILES, plainJpeg } from './files';
import { watchWorkers } from './watch-workers';

const FRAMES = 64;

const describe = (image: Normalised): string =>
  'refusal' in image ? image.refusal.code : `${image.width}×${image.height}`;

/** On new workers, so that one file's memory does not count against the next. */
async function measure(files: Buffer[], work: (vision: Vision) => Promise<Normalised>[]): Promise<object> {
  const vision = startVision({ threads: 2 });
  const start = cpuMs(process.pid);
  const { result, peak } = await watchWorkers(() => Promise.all(work(vision))).finally(() => vision.close());
  return {
    kB: Math.ceil(files.reduce((sum, { length }) => sum + length, 0) / 1000),
    result: [...new Set(result.map(describe))].join(', '),
    'peak MB': peak,
    'CPU s': Number(((cpuMs(process.pid) - start) / 1000).toFixed(1)),
  };
}

const atOnce = (files: Buffer[]) => measure(files, (vision) => files.map((file) => vision.normalise(file)));

function asClip(frame: Buffer): Promise<object> {
  const frames = Array<Buffer>(FRAMES).fill(frame);
  return measure(frames, (vision) => [vision.joinFrames(frames)]);
}

export async function measureLargeFiles(): Promise<void> {
  const rows: Record<string, object> = {};
  for (const [name, make] of Object.entries(FILES)) rows[name] = await atOnce([await make()]);
  rows['4 of the 77 MP PNG at once'] = await atOnce(Array<Buffer>(4).fill(FILES['interlaced PNG, 77 MP']()));
  rows['4 of the 12 MP HEIC at once'] = await atOnce(Array<Buffer>(4).fill(FILES['HEIC, 12 MP']()));
  rows['clip: 64 frames of 800×450'] = await asClip(await plainJpeg(800, 450));
  rows['clip: 64 frames of 12 MP'] = await asClip(await plainJpeg(4032, 3024));
  console.log('The peak is the resident memory of all decoders together. CPU includes starting them.');
  console.table(rows);
}
