import { setTimeout as sleep } from 'node:timers/promises';
import { inParallel, millisecondsFor } from '../support/percentile';
import type { Pair } from '../support/photos';
import { cpuMs, residentMb } from '../support/processes';
import type { Site } from '../support/start-site';

const POLL_MS = 500;
const READ_EVERY_MS = 100;
const SAMPLE_EVERY_MS = 250;

export interface Load {
  seconds: number;
  cpuSeconds: number;
  readTimes: number[];
  /** With how many verifications were done by then. */
  memory: { done: number; mb: number }[];
}

/** Takes `count` people through the API, so many at once. With `readsStatus`, another client reads ten times a second. */
export async function runLoad(
  { client: { verifications }, pid }: Site,
  { document, selfie }: Pair,
  { count, atOnce, readsStatus }: { count: number; atOnce: number; readsStatus?: boolean },
): Promise<Load> {
  const load: Load = { seconds: 0, cpuSeconds: -cpuMs(pid) / 1000, readTimes: [], memory: [] };
  let done = 0;
  let latest: string | undefined;

  async function verify(): Promise<void> {
    const { id } = await verifications.create();
    await verifications.consent(id, { version: '1' });
    await verifications.upload(id, {
      type: 'document_front',
      document_type: 'passport',
      file: document,
    });
    await verifications.upload(id, { type: 'selfie', file: selfie });
    await verifications.submit(id);
    latest = id;
    await sleep(POLL_MS);
    const { status } = await verifications.waitForDecision(id, { intervalMs: POLL_MS, timeoutMs: 120_000 });
    if (status !== 'approved') throw new Error(`A verification ended as ${status}.`);
    done++;
  }

  // On a timer and not one after another, so that a stall counts for every read that meets it.
  const reader = setInterval(async () => {
    const id = latest;
    if (readsStatus && id) load.readTimes.push(await millisecondsFor(() => verifications.get(id)));
  }, READ_EVERY_MS);
  const sampler = setInterval(() => load.memory.push({ done, mb: residentMb(pid) }), SAMPLE_EVERY_MS);
  load.seconds =
    (await millisecondsFor(() => inParallel(count, atOnce, verify)).finally(() =>
      [reader, sampler].forEach(clearInterval),
    )) / 1000;
  load.cpuSeconds += cpuMs(pid) / 1000;
  return load;
}
