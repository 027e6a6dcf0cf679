import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCipher } from './cipher';

const cipher = createCipher('one key');

test('what is sealed opens only whole, with its own key and in its own place', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.nat(), (plain, position) => {
      const sealed = cipher.seal(plain, 'here');
      expect(new Uint8Array(cipher.open(sealed, 'here'))).toEqual(plain);
      expect(sealed).not.toEqual(cipher.seal(plain, 'here'));
      expect(() => cipher.open(sealed, 'there')).toThrow();
      expect(() => createCipher('another key').open(sealed, 'here')).toThrow();
      sealed[position % sealed.length] ^= 1;
      expect(() => cipher.open(sealed, 'here')).toThrow();
    }),
    { seed: 1 },
  );
});
