import type { ReactElement } from 'react';

export interface Bar {
  label: string;
  /** From 0 to 1. */
  share: number;
  /** Drawn after it, in the colour of a loss. */
  lostShare?: number;
  figure: string;
  remark?: string;
}

const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

/** A bar chart that reads as a list. The bars are SVG, since the page's policy allows no inline style. */
export function Bars({ bars }: { bars: Bar[] }): ReactElement {
  return (
    <ol className="bars">
      {bars.map(({ label, share, lostShare = 0, figure, remark }) => (
        <li key={label}>
          <span>{label}</span>
          <svg aria-hidden="true">
            <rect width={percent(share)} height="100%" />
            <rect className="lost" x={percent(share)} width={percent(lostShare)} height="100%" />
          </svg>
          <strong>{figure}</strong>
          <small>{remark}</small>
        </li>
      ))}
    </ol>
  );
}
