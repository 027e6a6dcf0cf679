import type { ReactElement } from 'react';
import type { DeliveryView } from '@/lib/delivery/webhooks/delivery-log';
import type { WebhookView } from '@/lib/delivery/webhooks/endpoints';
import type { Visit } from '@/lib/http/console/visit';
import { ActionForm } from '../forms/action-form';
import { Pill } from '../parts';
import { Table } from '../table';
import { Time } from '../time';
import { inWords } from '../words/outcomes';

const TONES = { delivered: 'good', pending: 'warn', failed: 'bad' } as const;

type Row = DeliveryView & { webhook: WebhookView };

export function Deliveries({
  visit,
  rows,
  by,
}: {
  visit: Visit;
  rows: Row[];
  by: 'endpoint' | 'verification';
}): ReactElement {
  const isOwner = visit.role === 'owner';
  const about = ({ verification_id, webhook }: Row) => {
    // A URL may hold a secret in its path.
    if (by === 'verification') return webhook.url ? new URL(webhook.url).host : 'Its webhook_url';
    return (
      verification_id && (
        <a href={`${visit.base}/verifications/${verification_id}`}>…{verification_id.slice(-6)}</a>
      )
    );
  };
  const replay = ({ id, webhook, payload }: Row) => (
    <ActionForm
      action="replayDelivery"
      submit="Replay"
      about={payload.type}
      values={{ id: webhook.id, delivery_id: id }}
    />
  );
  return (
    <Table
      label="Deliveries"
      rows={rows}
      columns={{
        event: ({ payload, created_at }) => (
          <details>
            <summary>
              <code>{payload.type}</code>
              <small>
                <Time at={created_at} withSeconds />
              </small>
            </summary>
            <pre>{JSON.stringify(payload, null, 2)}</pre>
          </details>
        ),
        [by === 'endpoint' ? 'verification' : 'to']: about,
        status: ({ status, attempts, next_attempt_at }) => (
          <>
            <Pill tone={TONES[status]}>{inWords(status)}</Pill>
            <small>
              {attempts
                .slice(-5)
                .map(({ status_code, error }) => status_code ?? error)
                .join(', ')}
              {next_attempt_at && attempts.length > 0 && (
                <>
                  {' '}
                  · again <Time at={next_attempt_at} />
                </>
              )}
            </small>
          </>
        ),
        ...(isOwner && { actions: replay }),
      }}
    />
  );
}
