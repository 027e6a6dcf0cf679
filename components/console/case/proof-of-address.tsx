import type { ReactElement } from 'react';
import type { ProofReading } from '@/lib/checks/address/read-proof';
import { Card, Details, Pill } from '../parts';

/** Null where the finding needs no second look. */
const NAME = { full: null, initials: null, not_found: 'Not this person', unknown: 'Nothing to compare with' };
const ADDRESS = { match: null, found: null, mismatch: 'Not the one given', not_found: 'Not found' };
const DATE = {
  recent: null,
  too_old: 'Too old',
  future: 'In the future',
  ambiguous: 'Ambiguous',
  not_found: 'Not found',
};

function read(text: string | null, doubt: string | null): ReactElement {
  return (
    <>
      <bdi className="note">{text}</bdi> {doubt && <Pill tone="warn">{doubt}</Pill>}
    </>
  );
}

export function ProofOfAddress({ proof }: { proof: ProofReading }): ReactElement {
  const age = proof.ageDays === null ? '' : ` (${proof.ageDays} days ago)`;
  return (
    <Card
      title="Proof of address"
      note="As read from the paper. Whether its sender counts is for you to judge."
    >
      <Details
        rows={{
          Name: read(proof.nameLine, NAME[proof.name]),
          Address: read(proof.addressLines.join('\n'), ADDRESS[proof.address]),
          Issued: read(proof.possibleDates.join(' or ') + age, DATE[proof.date]),
          'Date’s label': proof.dateLabel,
        }}
      />
    </Card>
  );
}
