import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { gzipSync } from 'node:zlib';
import { packagePath } from '@/lib/platform/package-path';
import { cameraFrames } from '../support/photos';
import { giveWay } from '../support/processes';
import { startSite, WITHOUT_MOTION } from '../support/start-site';
import { type Journey, runJourney } from './run-journey';
import { timeIdentity } from './time-identity';

const RUNS = 5;

type Run = Journey & { identitySeconds: number };

const kB = (bytes: number): number => bytes / 1000;
const embedBytes = gzipSync(readFileSync(packagePath('public/embed.js'))).length;

const MEASURES: { name: string; limit: number; of(journey: Run): number }[] = [
  { name: 'JavaScript before consent is usable, kB', limit: 155, of: (run) => kB(run.scriptBytes) },
  { name: 'Face detector, kB', limit: 550, of: (run) => kB(run.detectorBytes) },
  { name: 'Face detector on a second visit, kB', limit: 0, of: (run) => kB(run.detectorBytesAgain) },
  { name: 'Embed script, kB', limit: 4, of: () => kB(embedBytes) },
  { name: 'Largest paint, ms', limit: 1200, of: (run) => run.largestPaint },
  { name: 'Layout shift', limit: 0, of: (run) => run.layoutShift },
  {
    name: 'Longest task with the camera live, ms (0: none over 50)',
    limit: 100,
    of: (run) => Math.max(0, ...run.cameraTasks),
  },
  { name: 'Passport and selfie uploaded, kB', limit: 900, of: (run) => kB(run.uploadBytes) },
  { name: 'Link to outcome in identity, s', limit: 25, of: (run) => run.identitySeconds },
  { name: 'Runs not approved', limit: 0, of: (run) => Number(!run.isApproved) },
  { name: 'Taps', limit: 5, of: (run) => run.taps },
];

const frames = await cameraFrames();
// The page's own figures are taken beside a server that gives way to it. The journey's time includes the server's work.
const [idle, server] = [await startSite(), await startSite()];
giveWay(idle.pid);
const journeys: Run[] = [];
try {
  for (let run = 1; run <= RUNS; run++) {
    console.log(`Run ${run} of ${RUNS}`);
    const journey = await runJourney(() => idle.newLink(WITHOUT_MOTION), ...frames);
    const identitySeconds = await timeIdentity(await server.newLink({ workflow_id: 'identity' }), ...frames);
    journeys.push({ ...journey, identitySeconds });
  }
} finally {
  await Promise.all([idle.stop(), server.stop()]);
}

console.log(`\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
const rows = MEASURES.map(({ name, limit, of }) => {
  const values = journeys.map(of).sort((a, b) => a - b);
  const [median = 0, worst = 0] = [values[Math.floor(RUNS / 2)], values.at(-1)];
  const rounded = (value: number): number => Number(value.toPrecision(4));
  return [name, { median: rounded(median), worst: rounded(worst), limit, met: worst <= limit }];
});
console.table(Object.fromEntries(rows));
if (MEASURES.some(({ limit, of }) => journeys.some((journey) => of(journey) > limit))) process.exitCode = 1;
