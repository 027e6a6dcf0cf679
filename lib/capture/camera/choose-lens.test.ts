import { expect, test } from 'vitest';
import { chooseLens, nextLens } from './choose-lens';

const lensesOf = (labels) => labels.map((label) => ({ id: label, label }));

// The browser opened the first in each list.
test.each([
  [
    'environment',
    ['Back Ultra Wide Camera', 'Front Camera', 'Back Camera', 'Back Telephoto Camera'],
    'Back Camera',
  ],
  ['environment', ['Ultra-Weitwinkel-Rückkamera', 'Frontkamera', 'Rückkamera'], 'Rückkamera'],
  ['environment', ['Téléobjectif arrière', 'Caméra avant', 'Caméra arrière'], 'Caméra arrière'],
  ['environment', ['后置超广角相机', '前置相机', '后置相机'], '后置相机'],
  ['environment', ['Back Triple Camera', 'Back Camera'], 'Back Triple Camera'],
  [
    'environment',
    ['camera2 2, facing back', 'camera2 1, facing front', 'camera2 0, facing back'],
    'camera2 0, facing back',
  ],
  ['user', ['Integrated IR Camera', 'Integrated Camera'], 'Integrated Camera'],
  ['user', ['Задняя камера', 'Передняя камера'], 'Передняя камера'],
  ['environment', ['FaceTime HD Camera'], 'FaceTime HD Camera'],
])('for %s among %j', (facing, labels, expected) => {
  const lenses = lensesOf(labels);
  expect(chooseLens(lenses, lenses[0], facing).label).toBe(expected);
});

test('the switch goes round every lens but the infrared one', () => {
  const lenses = lensesOf(['Webcam', 'IR Camera', 'USB Camera']);
  expect([nextLens(lenses, 'Webcam').id, nextLens(lenses, 'USB Camera').id]).toEqual([
    'USB Camera',
    'Webcam',
  ]);
  expect(nextLens(lenses.slice(0, 2), 'Webcam')).toBeUndefined();
});
