'use client';

import type { ReactElement } from 'react';
import { useIsLive } from './use-is-live';

/** In the operator's own time zone, which the server does not know. */
export function Time({ at, withSeconds }: { at: Date | string; withSeconds?: boolean }): ReactElement {
  const date = new Date(at);
  const iso = date.toISOString();
  const text = useIsLive()
    ? date.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: withSeconds ? 'medium' : 'short' })
    : `${iso.slice(0, 16).replace('T', ' ')} UTC`;
  return (
    <time dateTime={iso} title={iso}>
      {text}
    </time>
  );
}
