import type { ReactElement } from 'react';
import type { Difference, Origin } from '@/lib/checks/list-differences';

const FIELDS: Record<Difference['field'], string> = {
  name: 'Name',
  number: 'Number',
  birthDate: 'Born',
  expiryDate: 'Expires',
  country: 'Country',
  address: 'Address',
};

const ORIGINS: Record<Origin, string> = {
  given: 'As you gave it',
  document: 'On the document',
  code: 'In its code',
  print: 'In its print',
  proof: 'On the proof of address',
  earlier: 'In an earlier attempt',
};

export interface Pair {
  label: string;
  values: [origin: string, value: string | null][];
}

export const toPair = ({ field, values }: Difference): Pair => ({
  label: FIELDS[field],
  values: values.map(([origin, value]) => [ORIGINS[origin], value]),
});

/** Values that should be compared, side by side. */
export function Pairs({ pairs }: { pairs: Pair[] }): ReactElement | null {
  if (!pairs.length) return null;
  return (
    <dl className="side-by-side">
      {pairs.map(({ label, values }) => (
        <div key={label + values.join()}>
          <dt>{label}</dt>
          {values.map(([origin, value]) => (
            <dd key={origin}>
              <small>{origin}</small>
              {value ? <bdi>{value}</bdi> : <em>Not read</em>}
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}
