import type { ReactElement } from 'react';
import { type Options, Select } from '../forms/fields';

const LIVES: Options = [
  [20 * 60, '20 minutes'],
  [2 * 86_400, '2 days'],
  [7 * 86_400, '7 days'],
];

/** Two days by default, since a link made by hand is seldom opened at once. */
export function LinkLife({ isLabelHidden }: { isLabelHidden?: boolean }): ReactElement {
  return (
    <Select
      label="The link lasts"
      name="expires_in"
      data-as="number"
      options={LIVES}
      defaultValue={2 * 86_400}
      isLabelHidden={isLabelHidden}
    />
  );
}
