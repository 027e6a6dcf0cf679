import type { ReactElement } from 'react';
import type { CredentialKind } from '@/lib/vocabulary/wallets';
import type { CertificateView, TrustRootView } from '@/lib/workspace/wallets/trust-roots';
import { ActionForm } from '../forms/action-form';
import { TextArea, Ticks } from '../forms/fields';
import { Card, Details, Pill } from '../parts';
import { Time } from '../time';

export const KIND_WORDS: Record<CredentialKind, string> = {
  mdl: 'Mobile driving licences',
  photo_id: 'Photo IDs and ID passes',
  eu_pid: 'EU identity wallet',
  eu_age: 'EU age app',
};

export function ExpiryWarning({ warning }: Pick<CertificateView, 'warning'>): ReactElement | null {
  if (!warning) return null;
  return warning === 'expired' ? <Pill tone="bad">Expired</Pill> : <Pill tone="warn">Expires soon</Pill>;
}

export function CertificateDetails({ country, expires_at, fingerprint }: CertificateView): ReactElement {
  return (
    <Details
      rows={{ Country: country, Expires: <Time at={expires_at} />, 'SHA-256': <code>{fingerprint}</code> }}
    />
  );
}

export function TrustRootCard({ root }: { root: TrustRootView }): ReactElement {
  const { id, name, kinds, status_origins } = root;
  return (
    <Card
      title={name || id}
      note={kinds.map((kind) => KIND_WORDS[kind]).join(', ')}
      tools={<ExpiryWarning {...root} />}
    >
      <CertificateDetails {...root} />
      <details>
        <summary>Change or remove</summary>
        <ActionForm action="updateTrustRoot" submit="Save" about={name} values={{ id }}>
          <Ticks label="Trusted for" name="kinds" options={Object.entries(KIND_WORDS)} chosen={kinds} />
          <TextArea
            label="Fetch its revocation lists from"
            name="status_origins"
            data-as="lines"
            rows={2}
            defaultValue={status_origins.join('\n')}
            hint="One origin on each line."
          />
        </ActionForm>
        <ActionForm
          action="removeTrustRoot"
          submit="Stop trusting"
          about={name}
          emphasis="danger"
          values={{ id }}
          confirm={{
            title: 'Stop trusting this issuer?',
            consequence: 'Its IDs are refused from now on. Past decisions stand.',
          }}
        />
      </details>
    </Card>
  );
}
