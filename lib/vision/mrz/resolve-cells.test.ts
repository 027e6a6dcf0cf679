import { describe, expect, it } from 'vitest';
import { holderOf, passportMrz } from '@/test/fixtures/holder';
import { fitLine } from './fit-line';
import { cellFields, MRZ_ALPHABET } from './layouts';
import { resolveCells } from './resolve-cells';

const TEXT = passportMrz(holderOf({ birthDate: '1982-10-28', expiryDate: '2032-08-23' })).join('');
const AT = { surname: 5, number: 44, birth: 57 };

/** Reads the passport with the recogniser's odds replaced at some positions; `{}` is a glyph that it missed. */
function read(changes: Record<number, Record<string, number>>, words: string[] = []) {
  const cells = cellFields('TD3').flatMap((fields, line) => {
    const glyphs = fields.flatMap((_, column) => {
      const seen = changes[line * 44 + column] ?? { [TEXT.charAt(line * 44 + column)]: 1 };
      const odds = [...MRZ_ALPHABET].map((character) => seen[character] ?? 0);
      return odds.some(Boolean) ? [{ at: (column + 0.5) / 44, odds }] : [];
    });
    return fitLine(glyphs, fields).cells;
  });
  return resolveCells('TD3', cells, words);
}

describe('reading an MRZ', () => {
  it.each<[string, Parameters<typeof read>]>([
    [
      'B, Z, I and O in a date',
      [
        {
          [AT.birth]: { B: 1 },
          [AT.birth + 1]: { Z: 1 },
          [AT.birth + 2]: { I: 1 },
          [AT.birth + 3]: { O: 1 },
        },
      ],
    ],
    ['missed fillers', [{ 30: {}, 31: {}, 32: {}, 75: {}, 76: {} }]],
    ['a close call that the check digit settles', [{ [AT.number + 2]: { A: 0.6, 4: 0.4 } }]],
    ['a name that the page prints too', [{ [AT.surname]: { F: 0.8, E: 0.2 } }, ['ERIKSSON']]],
  ])('repairs %s', (_, args) => {
    expect(read(...args)).toMatchObject({ text: TEXT, integrity: 'verified' });
  });

  it('doubts a close call that no check digit can settle', () => {
    // K and A differ by ten.
    expect(read({ [AT.number + 1]: { A: 0.5, K: 0.5 } }).integrity).toBe('doubtful');
  });

  it('does not let a check digit invent a character that was never seen', () => {
    expect(read({ [AT.birth + 1]: {} }).integrity).toBe('doubtful');
  });

  it('holds a wrong digit against the document only when it was read with confidence', () => {
    expect(read({ [AT.birth]: { 7: 1 } }).integrity).toBe('mismatch');
    expect(read({ [AT.birth]: { 7: 0.7, 1: 0.3 } }).integrity).toBe('doubtful');
  });
});
