import type { ReactElement } from 'react';
import type { Summary } from '@/lib/verification/views/summarise-verifications';

export function PersonLink({ row, href }: { row: Summary; href: string }): ReactElement {
  const [first = row.redactedAt ? 'Redacted' : 'No name yet', second = row.id] = [
    row.name,
    row.email,
    row.externalRef,
  ].filter((text) => text !== null);
  return (
    <>
      <a href={href}>
        <bdi>{first}</bdi>
      </a>
      <small>
        <bdi>{second}</bdi>
      </small>
    </>
  );
}
