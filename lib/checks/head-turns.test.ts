import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noseOffset } from '@/lib/vision/face/nose-offset';
import { framesFor } from '@/test/support/head-poses';
import { readTurns } from './head-turns';

const between = (min, max) => fc.double({ min, max, noNaN: true });

test.each([
  [[0, 0.1, 0.2, 0.3, 0.2, 0.3], ['left']],
  [[0, 0.3, 0.14, 0.3], ['left']],
  [
    [0, 0.3, 0.05, 0.3],
    ['left', 'left'],
  ],
  [
    [0, -0.3, 0.3],
    ['right', 'left'],
  ],
  [[0.15, 0.28, 0.02], []],
  [
    [-0.5, 0, 0.3],
    ['right', 'left'],
  ],
  [[], []],
])('offsets %j are the turns %j', (offsets, turns) => {
  expect(readTurns(offsets)).toEqual(turns);
});

test('any sequence is read back, however lopsided the face', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('left', 'right')), between(-0.19, 0.19), (turns, rest) => {
      expect(readTurns(framesFor(turns, { ahead: rest, left: rest + 0.24, right: rest - 0.24 }))).toEqual(
        turns,
      );
    }),
    { seed: 1 },
  );
});

test('squeezing, shearing or rotating a flat face does not move its nose', () => {
  const face = [
    { x: -1, y: 0 },
    { x: 1, y: 0 },
    { x: 0.5, y: 1 },
    { x: 0, y: 2 },
  ];
  fc.assert(
    fc.property(between(0.4, 1), between(-0.5, 0.5), between(-0.5, 0.5), (squeeze, shear, lean) => {
      const moved = face.map(({ x, y }) => ({ x: squeeze * x + shear * y + 7, y: lean * x + y }));
      expect(noseOffset(...moved)).toBeCloseTo(0.25);
    }),
    { seed: 1 },
  );
});
