import { charactersAt, FILLER, MRZ_ALPHABET, type MrzFormat, positionsOf } from './layouts';

/** Some characters of the joined lines, and the digit that vouches for them. */
export interface CheckedGroup {
  name: 'number' | 'birth' | 'expiry' | 'composite';
  positions: number[];
  digit: number;
  /** The positions that some issuers count instead. */
  variant?: number[];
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

export const passes = (text: string, { positions, digit, variant = positions }: CheckedGroup): boolean =>
  [positions, variant].some((counted) => checkDigit(charactersAt(text, counted)) === text[digit]);

/** A card number of over nine characters leaves its check digit empty and runs on in the optional field. */
export function numberGroup(format: MrzFormat, text: string): CheckedGroup {
  const positions = positionsOf(format, 'number');
  const [digit = 0] = positionsOf(format, 'numberCheck');
  const optional = positionsOf(format, 'optional');
  const runOn = optional.slice(0, `${charactersAt(text, optional)}${FILLER}`.indexOf(FILLER));
  const overflows = (format === 'TD1' || format === 'TD2') && text[digit] === FILLER && runOn.length > 1;
  if (!overflows) return { name: 'number', positions, digit };
  const rest = runOn.slice(0, -1);
  // Older Belgian and Portuguese cards count the filler between the two parts.
  const variant = [...positions, digit, ...rest];
  return { name: 'number', positions: [...positions, ...rest], digit: runOn.at(-1) as number, variant };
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
  const number = numberGroup(format, text);
  // Some issuers leave the number's digit out. The composite still covers the number.
  const isLeftOut = text[number.digit] === FILLER && composite.length > 0;
  return [...(isLeftOut ? [] : [number]), ...dates, ...composite];
}
