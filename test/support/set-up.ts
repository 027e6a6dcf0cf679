import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundleWorkers } from '@/bin/setup/bundle-server.js';
import { openEmbedded } from '@/lib/platform/database/embedded/open-embedded';

/** Bundles today's source for the workers, and makes one empty database for every instance to copy. */
export async function setup() {
  if (process.env.TEST_EMPTY_DATABASE) return;
  const folder = mkdtempSync(join(tmpdir(), 'selfproof-'));
  await Promise.all([bundleWorkers(), openEmbedded(folder).then(({ close }) => close())]);
  process.env.TEST_EMPTY_DATABASE = join(folder, 'database');
  return () => rmSync(folder, { recursive: true });
}
