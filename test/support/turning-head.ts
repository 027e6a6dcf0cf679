import sharp from 'sharp';
import { selfie } from '../fixtures';
import { turnedHead } from './head-poses';

/** Person `a` looking ahead and to each side. `take` varies the pixels, as a second recording would. */
export async function headPoses(take = 0) {
  const photo = await sharp(await selfie('a'))
    .resize(640)
    .linear(1, take)
    .toBuffer();
  // In the source photo she already looks a little to her right.
  const right = await turnedHead(photo, -1.4);
  return { ahead: await turnedHead(photo, 1), right, left: await sharp(right).flop().toBuffer() };
}
