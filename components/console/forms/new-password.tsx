import type { ReactElement } from 'react';
import { PASSWORD_LENGTH } from '@/lib/vocabulary/roles';
import { Field } from './fields';

export function NewPassword({ label = 'Password' }: { label?: string }): ReactElement {
  const { min } = PASSWORD_LENGTH;
  return (
    <Field
      label={label}
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={min}
      required
      hint={`At least ${min} characters. A few unrelated words do well.`}
    />
  );
}
