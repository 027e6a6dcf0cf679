import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { type DocumentOptions, passport, selfie } from '@/test/fixtures';

export interface Pair {
  document: Buffer;
  selfie: Buffer;
}

/** What the capture page asks of the camera, and the size that it keeps an upload under. */
const DOCUMENT = { width: 2560, height: 1440, bytes: 600_000 };
const SELFIE = { width: 1280, height: 720, bytes: 280_000 };
const QUALITIES = [90, 80, 68, 55];
const SENSOR_NOISE = 6;
const HOLDERS: DocumentOptions[] = [
  { person: 'a' },
  { person: 'b', lastName: 'OKONKWO', firstName: 'GRACE ADA', number: 'X4815162' },
  { person: 'a', lastName: 'ROSSI', firstName: 'IRIS', country: 'IT' },
];
/** As many as the usual stack gets through in the time that a benchmark may take. */
const FRAMES = 8;

/** A drawn picture with a sensor's size and grain, compressed as the capture page would. */
async function asUpload(picture: Buffer, { width, height, bytes }: typeof DOCUMENT): Promise<Buffer> {
  const noise = { type: 'gaussian', mean: 128, sigma: SENSOR_NOISE } as const;
  const grain = { create: { width, height, channels: 3, background: '#808080', noise } } as const;
  const frame = await sharp(picture)
    .resize(width, height)
    .composite([{ input: grain, blend: 'hard-light' }])
    .png({ compressionLevel: 0 })
    .toBuffer();
  let upload = frame;
  for (const quality of QUALITIES) {
    upload = await sharp(frame).jpeg({ quality, optimiseCoding: false }).toBuffer();
    if (upload.length <= bytes) break;
  }
  return upload;
}

export async function drawnPairs(): Promise<Pair[]> {
  const pairs: Pair[] = [];
  for (const holder of HOLDERS) {
    pairs.push({
      document: await asUpload(await passport(holder), DOCUMENT),
      selfie: await asUpload(await selfie(holder.person ?? 'a'), SELFIE),
    });
  }
  return pairs;
}

/** The first passports among the data folder's camera frames, as they are. */
export async function framePairs(folder: string, selfie: Buffer): Promise<Pair[]> {
  const truth: { file: string; format: string }[] = JSON.parse(
    await readFile(join(folder, 'frames', 'truth.json'), 'utf8'),
  );
  const passports = truth.filter(({ format }) => format === 'TD3').slice(0, FRAMES);
  return Promise.all(
    passports.map(async ({ file }) => ({ document: await readFile(join(folder, 'frames', file)), selfie })),
  );
}
