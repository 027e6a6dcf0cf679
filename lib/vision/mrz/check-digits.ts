import { charactersAt, FILLER, MRZ_ALPHABET, type MrzFormat, positionsOf } from './layouts';

/** Some characters of the joined lines, and the digit that vouches for them. */
export interface CheckedGroup {
  name: 'number' | 'birth' | 'expiry' | 'composite';
  positions: number[];
  digit: number;
}

const WEIGHTS = [7, 3, 1];

const characterValue = (character: string) => (character === FILLER ? 0 : MRZ_ALPHABET.indexOf(character));

export function checkDigit(text: string): string {
  const total = [...text].reduce(
    (sum, character, index) => sum + characterValue(character) * (WEIGHTS[index % 3] as number),
    0,
  );
  return String(total % 10);
}

export const passes = (text: string, { positions, digit }: CheckedGroup): boolean =>
  checkDigit(charactersAt(text, positions)) === text[digit];

/** A card number of over nine characters leaves its check digit empty and runs on in the optional field. */
export function numberGroup(format: MrzFormat, text: string): CheckedGroup {
  const positions = positionsOf(format, 'number');
  const [digit = 0] = positionsOf(format, 'numberCheck');
  const optional = positionsOf(format, 'optional');
  const runOn = optional.slice(0, `${charactersAt(text, optional)}${FILLER}`.indexOf(FILLER));
  const overflows = (format === 'TD1' || format === 'TD2') && text[digit] === FILLER && runOn.length > 1;
  return overflows
    ? { name: 'number', positions: [...positions, ...runOn.slice(0, -1)], digit: runOn.at(-1) as number }
    : { name: 'number', positions, digit };
}

function compositePositions(format: MrzFormat, digit: number): number[] {
  if (format === 'FRENCH_ID') return Array.from({ length: digit }, (_, position) => position);
  const checked = ['number', 'numberCheck', 'birth', 'birthCheck', 'expiry', 'expiryCheck'] as const;
  return positionsOf(format, ...checked, 'optional', 'optionalCheck', 'extra');
}

/** The groups that a format has, with the composite last. */
export function checkedGroups(format: MrzFormat, text: string): CheckedGroup[] {
  const dates = (['birth', 'expiry'] as const).flatMap((name) =>
    positionsOf(format, `${name}Check`).map((digit) => ({
      name,
      positions: positionsOf(format, name),
      digit,
    })),
  );
  const composite = positionsOf(format, 'compositeCheck').map((digit) => ({
    name: 'composite' as const,
    positions: compositePositions(format, digit),
    digit,
  }));
  return [numberGroup(format, text), ...dates, ...composite];
}
