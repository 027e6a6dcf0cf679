import { expect, test } from 'vitest';
import type { Raster } from './raster';
import { PATCH_SIZE, removeLines } from './remove-lines';

function patch(levelInRow: (row: number) => number): Raster {
  const rowLength = PATCH_SIZE * 3;
  const data = Uint8Array.from({ length: PATCH_SIZE * rowLength }, (_, at) =>
    levelInRow(Math.floor(at / rowLength)),
  );
  return { data, width: PATCH_SIZE, height: PATCH_SIZE };
}

test('takes out evenly spaced lines', () => {
  const clean = removeLines(patch((row) => (row % 8 < 2 ? 120 : 160)));
  const middle = [128, 132].map((row) => clean?.data[(row * PATCH_SIZE + 128) * 3] ?? Number.NaN);
  expect(Math.max(...middle) - Math.min(...middle)).toBeLessThan(10);
});

test('does not take a photo’s border for a pattern', () => {
  expect(removeLines(patch((row) => (row < 70 ? 0 : 160)))).toBeNull();
});
