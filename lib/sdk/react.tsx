'use client';

import { type ReactElement, useEffect, useRef } from 'react';
import { type EmbedHandlers, embed } from './embed';

export interface SelfproofEmbedProps extends EmbedHandlers {
  /** The verification's `capture_url`. */
  url: string;
  modal?: boolean;
  className?: string;
}

/** Shows the capture page for as long as it is mounted. New handlers do not reload the frame. */
export function SelfproofEmbed({
  url,
  modal = false,
  className,
  ...handlers
}: SelfproofEmbedProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const latest = useRef(handlers);
  useEffect(() => {
    latest.current = handlers;
  });

  useEffect(
    () =>
      embed({
        url,
        container: modal ? undefined : (container.current ?? undefined),
        onReady: (detail) => latest.current.onReady?.(detail),
        onStep: (detail) => latest.current.onStep?.(detail),
        onSubmitted: (detail) => latest.current.onSubmitted?.(detail),
        onComplete: (detail) => latest.current.onComplete?.(detail),
        onCancel: (detail) => latest.current.onCancel?.(detail),
        onError: (detail) => latest.current.onError?.(detail),
      }).destroy,
    [url, modal],
  );

  return <div ref={container} className={className} />;
}
