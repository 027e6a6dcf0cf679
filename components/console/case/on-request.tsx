'use client';

import { type ReactElement, type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { useIsLive } from '../use-is-live';

/** Keeps photos from being fetched, and so from being recorded as seen, until they are asked for. */
export function OnRequest({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const [isAsked, setAsked] = useState(false);
  const isLive = useIsLive();
  return (
    <>
      <div className="toolbar">
        <Button
          emphasis="secondary"
          disabled={!isLive}
          aria-expanded={isAsked}
          onClick={() => setAsked(!isAsked)}
        >
          {isAsked ? 'Hide' : 'Show'} {label}
        </Button>
        <small>Each view is recorded in the timeline.</small>
      </div>
      {isAsked && children}
    </>
  );
}
