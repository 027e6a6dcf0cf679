import fc from 'fast-check';
import { expect, test } from 'vitest';
import { autoShutter } from './auto-shutter';

function play(frames) {
  const discarded = [];
  const shutter = autoShutter(0, (frame) => discarded.push(frame));
  const offered = frames.map(({ isGood = true, sharpness = 0.5, level = 0 }, index) => ({
    isGood,
    sharpness,
    thumbnail: [level],
    time: index * 200,
  }));
  const verdicts = offered.map(shutter.offer);
  const taken = verdicts.flatMap((verdict) => verdict.taken ?? []);
  shutter.reset();
  return { offered, taken, discarded, held: verdicts.map(({ held }) => held) };
}

test('takes the sharpest frame of a still run, after the person has had time to read', () => {
  const frames = Array.from({ length: 8 }, (_, index) => ({ sharpness: index === 5 ? 0.9 : 0.5 }));
  expect(play(frames.slice(0, 7)).taken).toEqual([]);
  expect(play(frames).taken).toMatchObject([{ time: 1000 }]);
});

test('the hold fills evenly up to the photo, and empties when a frame is bad', () => {
  const frames = Array.from({ length: 17 }, (_, index) => ({ isGood: index >= 9 && index !== 11 }));
  const { held } = play(frames);
  expect(held.slice(9).map((share) => Math.round(share * 7))).toEqual([0, 2, 0, 0, 2, 4, 6, 7]);
});

test('takes nothing while the picture moves, or keeps turning bad', () => {
  expect(play(Array.from({ length: 40 }, (_, index) => ({ level: index * 10 }))).taken).toEqual([]);
  expect(play(Array.from({ length: 40 }, (_, index) => ({ isGood: index % 4 > 0 }))).taken).toEqual([]);
});

test('every frame is either taken or discarded, once, and only a good one is taken', () => {
  const frame = fc.record({
    isGood: fc.integer({ min: 0, max: 9 }).map(Boolean),
    sharpness: fc.nat(9),
    level: fc.nat(7),
  });
  fc.assert(
    fc.property(fc.array(frame, { maxLength: 60, size: 'max' }), (frames) => {
      const { offered, taken, discarded } = play(frames);
      expect([...taken, ...discarded].sort((a, b) => a.time - b.time)).toEqual(offered);
      expect(taken.filter(({ isGood }) => !isGood)).toEqual([]);
    }),
    { seed: 1 },
  );
});
