import type { ReactElement } from 'react';

/** A bill with its name, address and date marked. Decorative: the list beside it says the same. */
export function PaperDrawing(): ReactElement {
  return (
    <svg className="paper-drawing" viewBox="0 0 96 124" aria-hidden="true">
      <rect className="sheet" x="1" y="1" width="94" height="122" rx="7" />
      <path d="M14 16h26M14 82h44M72 82h10M14 93h36M72 93h10M14 104h40M72 104h10" />
      <rect className="mark" x="8" y="32" width="48" height="36" rx="5" />
      <rect className="mark" x="60" y="9" width="29" height="14" rx="5" />
      <path className="wanted" d="M15 41h32M15 50h26M15 59h20M67 16h15" />
    </svg>
  );
}
