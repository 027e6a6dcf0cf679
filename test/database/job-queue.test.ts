import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openEmbedded } from '@/lib/platform/database/embedded/open-embedded';
import { startJobs } from '@/lib/platform/job-queue';
import { createLog } from '@/lib/platform/log';
import { startSignals } from '@/lib/platform/signals';
import { QUEUES } from '@/lib/store/queues';
import { until } from '../support/client';

test('losing the database as a job ends is logged, and the queue goes on when it is back', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'selfproof-'));
  const connection = await openEmbedded(folder);
  let isDown = false;
  const executeSql = (...args) =>
    isDown ? Promise.reject(new Error('down')) : connection.executeSql(...args);
  const logged = [];
  const log = createLog('warn', { write: (line) => logged.push(line) });
  const jobs = await startJobs(QUEUES, { ...connection, executeSql }, await startSignals(connection), log);
  const done = [];
  async function removeBlobs({ ids }) {
    isDown = done.push(...ids) === 1;
  }
  await jobs.work({ 'remove-blobs': removeBlobs, async sweep() {} }, {});

  await jobs.enqueue(connection.db, 'remove-blobs', { ids: ['first'] });
  await until(() => logged.some((line) => line.includes('job queue query failed')));
  isDown = false;
  await jobs.enqueue(connection.db, 'remove-blobs', { ids: ['second'] });
  await until(() => done.length === 2);
  expect(done).toEqual(['first', 'second']);

  await jobs.stop();
  await connection.close();
  rmSync(folder, { recursive: true });
});
