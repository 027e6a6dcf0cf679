import type { MediaType } from '@/lib/checks/vocabulary';
import type { Evidence, Face } from './evidence';
import type { PdfPage } from './paper/text-layer';

export interface Refusal {
  code: 'unsupported_media' | 'file_too_large' | 'image_too_small' | 'pdf_locked' | 'too_many_pages';
  message: string;
}

export type Normalised =
  | { jpeg: Uint8Array; width: number; height: number; frameHashes?: string[]; pages?: PdfPage[] }
  | { refusal: Refusal };

/** Image work, done off the main thread. */
export interface Vision {
  /** Resolves once the models are loaded. */
  ready(): Promise<void>;
  /** Any accepted format in; an upright JPEG without metadata out. Never waits behind an analysis. */
  normalise(file: Uint8Array): Promise<Normalised>;
  /** As `normalise`, for a series of frames, which become one JPEG. Gives each frame's hash too. */
  joinFrames(files: Uint8Array[]): Promise<Normalised>;
  /** As `normalise`, but takes a PDF too, whose first pages become one JPEG. Gives their text as `pages`. */
  normalisePaper(file: Uint8Array): Promise<Normalised>;
  /** Rejects when the worker crashes or overruns its time limit. */
  analyse(type: MediaType, jpeg: Uint8Array, pages?: PdfPage[] | null): Promise<Evidence>;
  /** The main face of any photo, of a person or of a document. Rejects as `analyse` does. */
  findFace(jpeg: Uint8Array): Promise<Face | null>;
  close(): Promise<void>;
}
