import type { ReactElement } from 'react';
import type { CaseView } from '@/lib/verification/views/present-case';
import { fullName } from '@/lib/verification/views/summarise-verifications';
import type { DocumentType } from '@/lib/vocabulary/terms';
import { Card, Details } from '../parts';
import { DOCUMENT_WORDS, inWords } from '../words/outcomes';

const regions = new Intl.DisplayNames('en', { type: 'region' });
const countryName = (code: string | null | undefined) =>
  code && /^[A-Z]{2}$/.test(code) ? regions.of(code) : code;

export function titleOf({ verification, result }: CaseView): string {
  return (
    fullName(result?.extracted_data) ??
    verification.applicant?.name ??
    verification.external_ref ??
    'Verification'
  );
}

export function Identity({ view: { verification, result } }: { view: CaseView }): ReactElement {
  const { applicant, country, redacted_at } = verification;
  const read = result?.extracted_data;
  const type = read?.document_type;
  const fromDocument = {
    'Last name': read?.last_name,
    'First name': read?.first_name,
    Born: read?.date_of_birth,
    Sex: read?.gender,
    Nationality: countryName(read?.nationality),
    Address: read?.address,
    Document: type && (DOCUMENT_WORDS[type as DocumentType] ?? inWords(type)),
    Number: read?.document_number,
    'Issued by': countryName(read?.document_country),
    Expires: read?.expiry_date,
  };
  const given = {
    Name: applicant?.name,
    Email: applicant?.email,
    Address: applicant?.address,
    Country: countryName(country),
  };
  const whyNone = redacted_at
    ? 'The personal data has been erased.'
    : result
      ? 'Nothing was read, or the workflow keeps only the age answer.'
      : 'Nothing has been submitted yet.';
  return (
    <Card title="Identity">
      {Object.values(fromDocument).some(Boolean) ? (
        <Details rows={fromDocument} />
      ) : (
        <p className="muted">{whyNone}</p>
      )}
      {Object.values(given).some(Boolean) && (
        <>
          <h3>As you gave it</h3>
          <Details rows={given} />
        </>
      )}
    </Card>
  );
}
