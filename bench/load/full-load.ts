import { setTimeout as sleep } from 'node:timers/promises';
import { inParallel, millisecondsFor } from '../support/percentile';
import type { Pair } from '../support/photos';
import { cpuMs, residentMb } from '../support/processes';
import type { Site } from '../support/start-site';
import { callVerifications, jsonBody, photoBody } from './light-client';

const READ_EVERY_MS = 200;
const SAMPLE_EVERY_MS = 250;
/** People do not arrive in step. At first they come about as fast as two cores can serve them. */
const ARRIVAL_GAP_MS = 400;

export interface Load {
  seconds: number;
  cpuMs: number;
  /** Of one more client, which reads a status five times a second while more than one person is under way. */
  readTimes: number[];
  /** With how many verifications were done by then. */
  memory: { done: number; mb: number }[];
}

/** Takes `count` people through the API, so many at once. Each then polls as often as the API advises. */
export async function runLoad(
  site: Site,
  { document, selfie }: Pair,
  { count, atOnce }: { count: number; atOnce: number },
): Promise<Load> {
  const steps = [
    ['/consent', jsonBody({ version: '1' })],
    ['/media', await photoBody('document_front', document)],
    ['/media', await photoBody('selfie', selfie)],
    ['/submit', jsonBody({})],
  ] as const;
  const load: Load = { seconds: 0, cpuMs: -cpuMs(site.pid), readTimes: [], memory: [] };
  let done = 0;
  let latest: string | undefined;

  async function verify(place: number): Promise<void> {
    if (place < atOnce) await sleep(place * ARRIVAL_GAP_MS);
    const { id, polling_interval_ms } = await callVerifications<{ id: string; polling_interval_ms: number }>(
      site,
      '',
      jsonBody({}),
    );
    for (const [path, body] of steps) await callVerifications(site, `/${id}${path}`, body);
    latest = id;
    let status = 'submitted';
    while (status === 'submitted') {
      await sleep(polling_interval_ms);
      ({ status } = await callVerifications<{ status: string }>(site, `/${id}`));
    }
    if (status !== 'approved') throw new Error(`A verification ended as ${status}.`);
    done++;
  }

  // On a timer and not one after another, so that a stall counts for every read that meets it.
  const reader = setInterval(async () => {
    if (latest && atOnce > 1)
      load.readTimes.push(await millisecondsFor(() => callVerifications(site, `/${latest}`)));
  }, READ_EVERY_MS);
  const sampler = setInterval(() => load.memory.push({ done, mb: residentMb(site.pid) }), SAMPLE_EVERY_MS);
  load.seconds =
    (await millisecondsFor(() => inParallel(count, atOnce, verify)).finally(() =>
      [reader, sampler].forEach(clearInterval),
    )) / 1000;
  load.cpuMs += cpuMs(site.pid);
  return load;
}
