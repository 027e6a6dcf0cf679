import { expect } from 'playwright/test';
import { headPoses } from '@/test/support/turning-head';

/** Follows the page through its four turns. A second `take` has other pixels, and so is no replay. */
export async function turnHead(person, take = 0) {
  const poses = await headPoses(take);
  await person.sees('Turn your head when we ask');
  // The first frame sets where the nose rests, so it must not be the selfie's.
  await person.tapShowing(poses.ahead, 'Start');
  for (let turn = 0; turn < 4; turn++) {
    await expect(person.hint).toHaveText(/Look at the camera|Turn your head/);
    await person.holdUp(poses.ahead);
    await expect(person.hint).toHaveText(/Turn your head to your/);
    await person.holdUp(poses[(await person.hint.textContent()).split(' ').at(-1)]);
    if (turn < 3) await expect(person.hint).toHaveText('Look at the camera');
  }
}
