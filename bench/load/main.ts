import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { percentile } from '../support/percentile';
import { drawnPair } from '../support/photos';
import { startSite, WITHOUT_MOTION } from '../support/start-site';
import { atLeast, figure, type Row, report, under } from '../support/table';
import { measureDecisionTime } from './decision-time';
import { runLoad } from './full-load';

const { values } = parseArgs({
  options: { count: { type: 'string', default: '2000' }, people: { type: 'string', default: '20' } },
});
const count = Number(values.count);
const cores = availableParallelism();
const ALONE = 10;

function kilobytesIn(folder: string): number {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return (
    names.reduce(
      (sum, name) => sum + (statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0),
      0,
    ) / 1000
  );
}

const site = await startSite({
  RATE_LIMITS: 'create=100000,reads=1000000,writes=1000000,workspace=100000000',
});
try {
  const photos = await drawnPair();
  await runLoad(site, photos, { count: 4 * cores, atOnce: 2 * cores });
  const waits = await measureDecisionTime(() => site.newLink(WITHOUT_MOTION), Number(values.people));
  const alone = await runLoad(site, photos, { count: ALONE, atOnce: 1 });
  const stored = () => ['media', 'database/base'].map((part) => kilobytesIn(join(site.folder, part)));
  const before = stored();
  const busy = await runLoad(site, photos, { count, atOnce: 6 * cores });
  const [photoKb = 0, rowKb = 0] = stored().map((after, part) => (after - (before[part] ?? 0)) / count);

  const [afterSubmit, afterTap] = [
    waits.map((wait) => wait.afterSubmit),
    waits.map((wait) => wait.afterLastTap),
  ];
  // The lower of the two, which makes for the stricter target.
  const cpuEach = Math.min(alone.cpuMs / ALONE, busy.cpuMs / count) / 1000;
  const memoryIn = (quarter: number) =>
    percentile(
      busy.memory.filter(({ done }) => Math.floor((4 * done) / count) === quarter).map(({ mb }) => mb),
      0.5,
    );
  const rows: Row[] = [
    under('Submit to decision on the page, median', percentile(afterSubmit, 0.5), 250, 'ms'),
    under('Submit to decision on the page, 95%', percentile(afterSubmit, 0.95), 1000, 'ms'),
    figure(
      'Last tap to decision, with the selfie’s upload and analysis, median',
      percentile(afterTap, 0.5),
      'ms',
    ),
    figure('CPU for a verification, all processes, one at a time', alone.cpuMs / ALONE, 'ms'),
    figure('CPU for a verification, all processes, under load', busy.cpuMs / count, 'ms'),
    figure('Verifications a second', count / busy.seconds, ''),
    atLeast(
      'As a share of cores ÷ CPU for a verification',
      (100 * count * cpuEach) / busy.seconds / cores,
      80,
      '%',
    ),
    figure('Status reads under that load, median', percentile(busy.readTimes, 0.5), 'ms'),
    under('Status reads under that load, 99%', percentile(busy.readTimes, 0.99), 100, 'ms'),
    under(
      `Memory, peak over ${count} verifications`,
      Math.max(...busy.memory.map(({ mb }) => mb)),
      1500,
      'MB',
    ),
    {
      measure: 'Memory, median of each quarter of the run',
      result: `${[0, 1, 2, 3].map((quarter) => Math.round(memoryIn(quarter))).join(', ')} MB`,
    },
    figure('Photos stored for a verification', photoKb, 'kB'),
    figure('Database growth for a verification, finished jobs included', rowKb, 'kB'),
  ];
  report(rows);
} finally {
  await site.stop();
}
