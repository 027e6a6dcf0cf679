'use client';

import { type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode, useState } from 'react';
import type { Region } from '@/lib/vision/image/region';

const ZOOM_STEP = 1.4;
const MAX_ZOOM = 16;
/** An arrow key moves the picture by this share of the view. */
const PAN_STEP = 0.15;
const HOME = { zoom: 1, turns: 0, x: 0, y: 0 };

interface PhotoViewerProps {
  label: string;
  /** SVG, in the coordinates that `focus` is in. */
  children: ReactNode;
  /** The part to show at first, and which way up. */
  focus: Region;
  shortcut?: string;
}

/** Zooms, turns and pans, by button, pointer or key. It is SVG, whose transforms need no inline style. */
export function PhotoViewer({ label, focus, shortcut, children }: PhotoViewerProps): ReactElement {
  const [view, setView] = useState(HOME);
  const isSideways = view.turns % 2 === 1;
  const across = (isSideways ? focus.height : focus.width) / view.zoom;
  const down = (isSideways ? focus.width : focus.height) / view.zoom;

  const zoomBy = (factor: number) =>
    setView((old) => ({ ...old, zoom: Math.min(MAX_ZOOM, Math.max(0.25, old.zoom * factor)) }));
  const pan = (x: number, y: number) => setView((old) => ({ ...old, x: old.x + x, y: old.y + y }));
  const tools = [
    { key: '-', sign: '−', name: 'Zoom out', run: () => zoomBy(1 / ZOOM_STEP) },
    { key: '+', sign: '+', name: 'Zoom in', run: () => zoomBy(ZOOM_STEP) },
    // What is in the middle stays there.
    {
      key: 't',
      sign: '↻',
      name: 'Turn',
      run: () => setView((old) => ({ ...old, turns: old.turns + 1, x: -old.y, y: old.x })),
    },
    { key: '0', sign: '⤢', name: 'Fit', run: () => setView(HOME) },
  ];
  const keys: Record<string, () => void> = {
    ...Object.fromEntries(tools.map(({ key, run }) => [key, run])),
    '=': () => zoomBy(ZOOM_STEP),
    arrowleft: () => pan(-across * PAN_STEP, 0),
    arrowright: () => pan(across * PAN_STEP, 0),
    arrowup: () => pan(0, -down * PAN_STEP),
    arrowdown: () => pan(0, down * PAN_STEP),
  };

  function onKeyDown(event: KeyboardEvent): void {
    const run = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key.toLowerCase()];
    if (run) event.preventDefault();
    run?.();
  }

  function onPointerMove({
    buttons,
    movementX,
    movementY,
    currentTarget,
  }: PointerEvent<SVGSVGElement>): void {
    const scale = currentTarget.getScreenCTM()?.a;
    if (buttons === 1 && scale) pan(-movementX / scale, -movementY / scale);
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys pan it, which no button does
    <figure className="viewer" tabIndex={0} aria-keyshortcuts={shortcut} onKeyDown={onKeyDown}>
      <svg
        role="img"
        aria-label={label}
        viewBox={`${view.x - across / 2} ${view.y - down / 2} ${across} ${down}`}
        onPointerMove={onPointerMove}
        onDoubleClick={() => zoomBy(ZOOM_STEP ** 2)}
      >
        <g
          transform={`rotate(${view.turns * 90 - (focus.angle * 180) / Math.PI}) translate(${-focus.x} ${-focus.y})`}
        >
          {children}
        </g>
      </svg>
      <figcaption>
        {shortcut && <kbd data-key={shortcut} />}
        <span>{label}</span>
        {tools.map(({ sign, name, run }) => (
          <button key={name} type="button" title={name} aria-label={`${name}: ${label}`} onClick={run}>
            {sign}
          </button>
        ))}
      </figcaption>
    </figure>
  );
}
