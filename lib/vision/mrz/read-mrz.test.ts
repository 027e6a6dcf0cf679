import sharp from 'sharp';
import { expect, test } from 'vitest';
import { type DocumentOptions, idCardBack, passport } from '@/test/fixtures';
import { cardMrz, holderOf, passportMrz } from '@/test/fixtures/holder';
import type { MrzReading } from '../evidence';
import { toRaster } from '../image/raster';
import { locateText } from '../text/locate-text';
import { findZone, readMrz } from './read-mrz';

const TIME_LIMIT_MS = 60_000;

/** Re-encoded as a browser would, and with no print to help. */
async function read(photo: Buffer): Promise<MrzReading | null> {
  const image = await toRaster(sharp(await sharp(photo).jpeg({ quality: 90 }).toBuffer()));
  const layout = await locateText(image);
  const zone = layout && (await findZone(image, layout));
  return zone && readMrz(image, zone, []);
}

test.each<DocumentOptions>([
  { number: 'C22222222' },
  { lastName: 'LI', firstName: 'TOM' },
  { lastName: 'ROSSI', firstName: 'IRIS', country: 'IT' },
])(
  'a long run of one character does not hide the rest of a card’s line: %j',
  async (options) => {
    const lines = cardMrz(holderOf(options));
    expect(await read(await idCardBack(options))).toMatchObject({ lines, integrity: 'verified' });
  },
  TIME_LIMIT_MS,
);

test(
  'a short name on a passport keeps its narrow letters',
  async () => {
    const options = { lastName: 'ILIC', firstName: 'JAN' };
    const lines = passportMrz(holderOf(options));
    expect(await read(await passport(options))).toMatchObject({ lines, integrity: 'verified' });
  },
  TIME_LIMIT_MS,
);
