import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accentColors, contrast } from './accent-colors';

test('contrast is as WCAG defines it', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#767676', '#ffffff')).toBeCloseTo(4.54, 2);
});

test('any colour ends up readable in both schemes, and one that already is stays as it is', () => {
  expect(accentColors('#003366').light).toBe('#003366');
  fc.assert(
    fc.property(fc.nat(0xffffff), (rgb) => {
      const { light, dark } = accentColors(`#${rgb.toString(16).padStart(6, '0')}`);
      expect(Math.min(contrast(light, '#ffffff'), contrast(dark, '#13171e'))).toBeGreaterThanOrEqual(4.5);
    }),
    { seed: 1 },
  );
});
