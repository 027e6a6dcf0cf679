import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { frontSignatureOf, judgeFrame } from '@/lib/capture/guidance/judge-frame';
import { previewCrop } from '@/lib/capture/guidance/preview-crop';
import { blurred, emptyDesk, idCardBack, idCardFront, passport, selfie } from '../fixtures';
import { cameraFrame } from '../support/camera-frame';
import { darkened, overexposed, reframed, withGlare } from '../support/retouch';

const hintFor = async (photo, subject, frontSignature = null) =>
  judgeFrame(await cameraFrame(photo), subject, { detectFaces: null, frontSignature }).hint;

async function lowered(photo) {
  const { width, height } = await sharp(await photo).metadata();
  const top = Math.round(height * 0.27);
  return sharp(await photo)
    .extract({ left: 0, top: 0, width, height: height - top })
    .extend({ top, extendWith: 'copy' })
    .toBuffer();
}

const sideways = async (photo) =>
  sharp(await reframed(photo, { zoom: 0.85 }))
    .rotate(90)
    .toBuffer();

test.each([
  ['a passport in the guide', () => passport(), 'hold_still'],
  ['an empty desk', () => emptyDesk(), 'place_document'],
  ['the dark', () => darkened(passport()), 'too_dark'],
  ['glare', () => withGlare(passport()), 'glare'],
  ['blur', async () => blurred(await passport()), 'blurry'],
  ['a distant passport', () => reframed(passport(), { zoom: 0.62 }), 'closer'],
  ['a passport past the guide, but whole', () => reframed(passport(), { zoom: 1.3 }), 'hold_still'],
  ['a passport too near', () => reframed(passport(), { zoom: 1.38 }), 'further'],
  ['a passport so near that its code is gone', () => reframed(passport(), { zoom: 1.7 }), 'further'],
  ['a passport with its code out of the picture', () => lowered(passport()), 'place_document'],
  ['a passport on white paper that is burnt out', () => overexposed(passport(), 1.15, 0), 'hold_still'],
  ['a passport that lies sideways under an upright phone', () => sideways(passport()), 'hold_still'],
])('%s', async (_name, photo, hint) => {
  expect(await hintFor(photo(), 'passport')).toBe(hint);
});

test('the preview shows the guide, and reaches out to print that lies past it', async () => {
  const shown = async (photo) => {
    const frame = await cameraFrame(photo);
    const { found } = judgeFrame(frame, 'passport', { detectFaces: null, frontSignature: null });
    const crop = previewCrop('passport', frame, { found });
    const [top, bottom] = [crop.y, crop.y + crop.height].map((share) => share * frame.height);
    expect([top < found.y, bottom > found.y + found.height]).toEqual([true, true]);
    return crop;
  };
  expect((await shown(passport())).height).toBeCloseTo(0.86);
  expect((await shown(sideways(passport()))).height).toBeGreaterThan(0.5);
});

test('neither a face nor a rough surface is taken for a document', async () => {
  let seed = 1;
  const speckles = Buffer.from(
    Array.from({ length: 320 * 180 }, () => {
      seed = (seed * 48271) % 2147483647;
      return seed % 256;
    }),
  );
  const granite = sharp(speckles, { raw: { width: 320, height: 180, channels: 1 } })
    .resize(1280)
    .png()
    .toBuffer();
  for (const photo of [selfie('a'), granite])
    expect(await hintFor(photo, 'card_front')).not.toBe('hold_still');
});

describe('the back of a card', async () => {
  const front = frontSignatureOf(await cameraFrame(idCardFront()));

  test.each([
    ['as it was', () => idCardFront()],
    ['moved', () => reframed(idCardFront(), { zoom: 0.9, across: 0.03 })],
    [
      'upside down',
      async () =>
        sharp(await idCardFront())
          .rotate(180)
          .toBuffer(),
    ],
  ])('is not the front %s', async (_name, photo) => {
    expect(await hintFor(photo(), 'card_back', front)).toBe('turn_over');
  });

  test('is taken once it shows, unless nothing can tell the sides apart', async () => {
    expect(await hintFor(idCardBack(), 'card_back', front)).toBe('hold_still');
    expect(await hintFor(idCardFront(), 'card_back', null)).toBe('turn_over');
  });
});
