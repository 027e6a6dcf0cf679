import type { Sharp } from 'sharp';

/** A file whose header has been read, but not its pixels. */
export interface Source {
  /** What makes it costly, such as "progressive JPEG". */
  kind: string;
  /** The memory that decoding it is expected to take. */
  bytes: number;
  /** Upright, and valid until `close`. */
  decode(): Promise<Sharp>;
  close?(): void;
}
