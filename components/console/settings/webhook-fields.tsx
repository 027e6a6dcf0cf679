import type { ReactElement } from 'react';
import type { WebhookView } from '@/lib/delivery/webhooks/endpoints';
import { EVENT_TYPES } from '@/lib/delivery/webhooks/event-types';
import { Field, Ticks } from '../forms/fields';

export function WebhookFields({ webhook }: { webhook?: WebhookView }): ReactElement {
  return (
    <>
      <Field
        label="URL"
        name="url"
        type="url"
        required
        defaultValue={webhook?.url ?? ''}
        placeholder="https://example.com/selfproof"
      />
      <details open={Boolean(webhook?.events)}>
        <summary>Only some events</summary>
        <Ticks
          label="Events"
          hint="With none ticked, it gets all of them."
          name="events"
          isFilter
          options={EVENT_TYPES.map((type) => [type, type.replace('verification.', '')])}
          chosen={webhook?.events ?? []}
        />
      </details>
    </>
  );
}
