import sharp from 'sharp';
import { startVision } from '@/lib/vision/start-vision';
import type { PhotoType } from '@/lib/vocabulary/terms';
import { idCardBack, passport, selfie, usLicenceBack } from '@/test/fixtures';
import { examine } from '../cpu/stacks';
import { megabytes } from '../support/processes';
import { findWorkers, watchWorkers } from './watch-workers';

/** As on a machine with two cores. */
const THREADS = 2;
const STAGES = 6;
const WIDTHS = { least: 900, most: 4032 };
/** Its multiples spread evenly, and never repeat. */
const GOLDEN_RATIO = 0.618034;

/** The memory of all the workers as they get through photos that each have a size of their own. */
export async function measureSteadyLoad(photos: number): Promise<void> {
  const pictures: [PhotoType, Buffer][] = [
    ['document_front', await passport()],
    ['selfie', await selfie('a')],
    ['document_back', await idCardBack()],
    ['selfie', await selfie('b')],
    ['document_back', await usLicenceBack()],
  ];
  const vision = startVision({ threads: THREADS });
  let sent = 0;
  async function sendUntil(count: number): Promise<void> {
    while (sent < count) {
      const [type, picture] = pictures[sent % pictures.length] as [PhotoType, Buffer];
      const width = Math.round(WIDTHS.least + ((sent++ * GOLDEN_RATIO) % 1) * (WIDTHS.most - WIDTHS.least));
      await examine(
        vision,
        type,
        await sharp(picture).resize(width).jpeg({ optimiseCoding: false }).toBuffer(),
      );
    }
  }

  const rows: Record<string, object> = {};
  try {
    await vision.ready();
    const analysts = findWorkers();
    for (let stage = 1; stage <= STAGES; stage++) {
      const count = Math.round((photos * stage) / STAGES);
      const { peak } = await watchWorkers(() => Promise.all(analysts.map(() => sendUntil(count))));
      const sizes = (pids: number[]) => pids.map((pid) => Math.round(megabytes(pid, 'VmRSS'))).join(' + ');
      const decoders = findWorkers().filter((pid) => !analysts.includes(pid));
      rows[`to photo ${count}`] = {
        'analysts, MB': sizes(analysts),
        'decoders, MB': sizes(decoders),
        'peak of all, MB': peak,
      };
    }
  } finally {
    await vision.close();
  }
  console.table(rows);
}
