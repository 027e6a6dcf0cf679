'use client';

import { type ReactElement, useEffect, useState } from 'react';
import type { FrameLayout } from '@/lib/vision/vision';

/** A clip keeps no times. This is about the pace at which the capture page's frames were taken. */
const FRAME_MS = 160;

interface ClipPlayerProps {
  label: string;
  url: string;
  /** Of the picture that holds the frames. */
  sheet: { width: number; height: number };
  frames: FrameLayout;
}

/** Plays a clip, or steps through it with the slider. */
export function ClipPlayer({
  label,
  url,
  sheet,
  frames: { count, width, height },
}: ClipPlayerProps): ReactElement {
  const [frame, setFrame] = useState(0);
  const [isPlaying, setPlaying] = useState(false);
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setInterval(() => setFrame((shown) => (shown + 1) % count), FRAME_MS);
    return () => clearInterval(timer);
  }, [isPlaying, count]);

  const columns = sheet.width / width;
  const [left, top] = [(frame % columns) * width, Math.floor(frame / columns) * height];
  const action = isPlaying ? 'Pause' : 'Play';
  return (
    <figure className="viewer clip">
      <svg role="img" aria-label={label} viewBox={`0 0 ${width} ${height}`}>
        <svg role="presentation" {...{ width, height }} viewBox={`${left} ${top} ${width} ${height}`}>
          <image href={url} width={sheet.width} height={sheet.height} />
        </svg>
      </svg>
      <figcaption>
        <span>{label}</span>
        <input
          type="range"
          min={1}
          max={count}
          value={frame + 1}
          aria-label={`Frame: ${label}`}
          onChange={({ target }) => {
            setPlaying(false);
            setFrame(target.valueAsNumber - 1);
          }}
        />
        <button
          type="button"
          title={action}
          aria-label={`${action}: ${label}`}
          onClick={() => setPlaying(!isPlaying)}
        >
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d={isPlaying ? 'M7 5h4v14H7zM13 5h4v14h-4z' : 'M8 5l11 7-11 7z'} />
          </svg>
        </button>
      </figcaption>
    </figure>
  );
}
