import fc from 'fast-check';
import { expect, test } from 'vitest';
import { steadyHint } from './steady-hint';

const play = (hints) => {
  const steady = steadyHint('place_face', 0);
  return hints.map((hint, index) => steady(hint, index * 100));
};

test('a flicker is not shown, and a lasting hint is', () => {
  const shown = play([...Array(15).fill('place_face'), 'glare', 'blurry', ...Array(6).fill('closer')]);
  expect([...new Set(shown)]).toEqual(['place_face', 'closer']);
});

test('whatever comes in, each hint stays for a second', () => {
  const bursts = fc.array(
    fc.tuple(fc.constantFrom('glare', 'closer', 'blurry'), fc.integer({ min: 1, max: 12 })),
  );
  fc.assert(
    fc.property(bursts, (given) => {
      const shown = play(given.flatMap(([hint, frames]) => Array(frames).fill(hint)));
      const changes = shown.flatMap((hint, index) => (hint === shown[index - 1] ? [] : [index]));
      expect(changes.filter((at, index) => at - changes[index - 1] < 10)).toEqual([]);
    }),
    { seed: 1 },
  );
});
