import { createHash } from 'node:crypto';
import { startVision } from '@/lib/vision/start-vision';

const workers = startVision({ threads: 1, timeLimitMs: 100_000 });
const analyses = new Map();

/**
 * The real models, loaded once for all the files that a process runs. They answer the same picture
 * the same way, so each picture is analysed once. The workers end with the process.
 */
export const sharedVision = () => ({
  ...workers,
  async analyse(type, jpeg, pages = null) {
    const key = createHash('sha256')
      .update(JSON.stringify([type, pages]))
      .update(jpeg)
      .digest('hex');
    if (!analyses.has(key)) analyses.set(key, await workers.analyse(type, jpeg, pages));
    return structuredClone(analyses.get(key));
  },
});
