import type { CaptureView } from '@/lib/verification/views/present-capture';
import type { DocumentType, MediaProblem, MediaType } from '@/lib/vocabulary/terms';
import type { Box } from '../guidance/guide';

export interface Photo {
  blob: Blob;
  source: 'camera' | 'file';
  /** The part to show in the preview, as shares of the photo. All of it is sent. */
  crop?: Box;
  /** Shown as the live picture was. It is sent as the camera gave it. */
  isMirrored?: boolean;
}

export interface Upload {
  type: MediaType;
  /** One photo, or the frames of a clip. */
  files: Blob[];
  /** The other fields of the form. */
  fields: Record<string, string | null>;
}

/** Refusals of an upload that the person can put right. */
export const FILE_PROBLEMS = [
  'file_too_large',
  'unsupported_media',
  'image_too_small',
  'challenge_invalid',
  'pdf_locked',
  'too_many_pages',
] as const;
export type FileProblem = (typeof FILE_PROBLEMS)[number];
export type Problem = MediaProblem | FileProblem;

/** Why a link leads nowhere. */
export type Closure =
  'invalid' | 'expired' | 'revoked' | 'in_use' | 'finished' | 'too_many' | 'erased' | 'withdrawn';

/** What the server has said, and what the person has done here that it does not know yet. */
export interface FlowState {
  view: CaptureView | null;
  closure: Closure | null;
  /** The last `redirect_url` that was heard of, which a closed link's view no longer has. */
  returnUrl: string | null;
  isOffline: boolean;
  hasDeclined: boolean;
  /** The person has agreed, and has gone back to the consent text. */
  isRereading: boolean;
  isWithdrawing: boolean;
  /** `offered` on a desktop before the first photo; `asked` when the person wants it midway. */
  handOff: 'offered' | 'asked' | null;
  /** Where a wallet is offered beside the camera, which the person chose. */
  way: 'wallet' | 'camera' | null;
  /** The person's choice, until an upload tells the server. `choosing` while they choose again. */
  documentChoice: DocumentType | 'choosing' | null;
  /** Photos that the server holds but that the person is taking again. */
  retaking: MediaType[];
  /** Keeps news of an earlier photo from snatching the camera away. */
  atCamera: MediaType | null;
  /** The photo that the person is looking at, and has not yet sent. */
  preview: { type: MediaType; photo: Photo } | null;
  /** What they sent in this attempt, to show again if they go back. */
  taken: Partial<Record<MediaType, Photo>>;
  uploads: Upload[];
  /** Of the first upload, from 0 to 1. */
  uploadProgress: number;
  refusedFiles: Partial<Record<MediaType, FileProblem>>;
  /** The person has only an expired document, and wants a decision on it. */
  keepsExpired: boolean;
  /** Likewise for a proof of address that is old or has no date. */
  keepsProof: boolean;
  /** Someone who was `asked` to uncover their face, and still seems covered, may have the selfie `kept`. */
  covering: 'asked' | 'kept' | null;
}

export const INITIAL_STATE: FlowState = {
  view: null,
  closure: null,
  returnUrl: null,
  isOffline: false,
  hasDeclined: false,
  isRereading: false,
  isWithdrawing: false,
  handOff: null,
  way: null,
  documentChoice: null,
  retaking: [],
  atCamera: null,
  preview: null,
  taken: {},
  uploads: [],
  uploadProgress: 0,
  refusedFiles: {},
  keepsExpired: false,
  keepsProof: false,
  covering: null,
};
