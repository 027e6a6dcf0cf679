'use client';

import { type ReactElement, useEffect, useRef } from 'react';
import { type EmbedHandlers, type EmbedSource, embed } from './embed.js';

export type SelfproofEmbedProps = EmbedHandlers & EmbedSource & { modal?: boolean; className?: string };

/** Shows the capture page for as long as it is mounted. New handlers do not reload the frame. */
export function SelfproofEmbed({ modal = false, className, ...rest }: SelfproofEmbedProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const latest = useRef(rest);
  // JSON leaves the handlers out, and makes an equal source the same dependency.
  const source = JSON.stringify(rest);
  useEffect(() => {
    latest.current = rest;
  });

  useEffect(
    () =>
      embed({
        ...(JSON.parse(source) as EmbedSource),
        container: modal ? undefined : (container.current ?? undefined),
        onCreated: (detail) => latest.current.onCreated?.(detail),
        onReady: (detail) => latest.current.onReady?.(detail),
        onStep: (detail) => latest.current.onStep?.(detail),
        onSubmitted: (detail) => latest.current.onSubmitted?.(detail),
        onComplete: (detail) => latest.current.onComplete?.(detail),
        onCancel: (detail) => latest.current.onCancel?.(detail),
        onError: (detail) => latest.current.onError?.(detail),
      }).destroy,
    [source, modal],
  );

  return <div ref={container} className={className} />;
}
