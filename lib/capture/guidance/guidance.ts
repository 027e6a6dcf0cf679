import type { Hint } from './choose-hint';
import type { Box } from './guide';

/** What the page shows over the live picture. */
export interface Guidance {
  hint: Hint;
  /** Whether a face or a document is in view, however it lies. */
  isFound: boolean;
  /** How much of the hold-still moment has passed, from 0 to 1. */
  held: number;
}

export interface Shot {
  blob: Blob;
  /** What to show of it, as shares of its width and height. */
  crop: Box;
}
