import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { frontSignatureOf, judgeFrame } from '@/lib/capture/guidance/judge-frame';
import { blurred, emptyDesk, idCardBack, idCardFront, passport, selfie } from '../fixtures';
import { cameraFrame } from '../support/camera-frame';
import { darkened, reframed, withGlare } from '../support/retouch';

const hintFor = async (photo, subject, frontSignature = null) =>
  judgeFrame(await cameraFrame(photo), subject, { detectFaces: null, frontSignature }).hint;

test.each([
  ['a passport in the guide', () => passport(), 'hold_still'],
  ['an empty desk', () => emptyDesk(), 'place_document'],
  ['the dark', () => darkened(passport()), 'too_dark'],
  ['glare', () => withGlare(passport()), 'glare'],
  ['blur', async () => blurred(await passport()), 'blurry'],
  ['a distant passport', () => reframed(passport(), { zoom: 0.62 }), 'closer'],
  ['a passport too near', () => reframed(passport(), { zoom: 1.38 }), 'further'],
])('%s', async (_name, photo, hint) => {
  expect(await hintFor(photo(), 'passport')).toBe(hint);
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
