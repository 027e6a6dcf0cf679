import type { DocumentEvidence } from '@/lib/vision/evidence';
import type { MediaProblem } from '@/lib/vocabulary/terms';
import { DOCUMENT } from '../limits';

export const hasGlare = ({ quality: { glare }, page }: DocumentEvidence): boolean =>
  !page?.isWhitePaper && glare > DOCUMENT.maxGlare && glare < DOCUMENT.whitePaper;

/** What would keep this photo from being read. To be asked only of one that was not. */
export function findImageProblem(evidence: DocumentEvidence): MediaProblem | null {
  const { quality, print, textSpan, portrait, mrz, barcode } = evidence;
  const characters = print.reduce((sum, { text }) => sum + text.length, 0);
  const hasText = characters >= DOCUMENT.minCharacters || mrz !== null || barcode !== null;
  const isBare = quality.highlights - quality.shadows < DOCUMENT.minContrast;

  if (quality.highlights < DOCUMENT.minHighlights) return 'too_dark';
  if (quality.shadows > DOCUMENT.maxShadows && quality.glare > DOCUMENT.maxGlare) return 'too_bright';
  if (!hasText && !portrait && isBare) return 'no_document';
  if (hasText && textSpan < DOCUMENT.minTextSpan) return 'document_too_small';
  if (quality.sharpness < DOCUMENT.minSharpness) return 'blurry';
  return hasText ? null : 'no_document';
}

/** Why something that should be on this side was not found on it. */
export function explainMissing(evidence: DocumentEvidence, otherwise: MediaProblem): MediaProblem {
  return findImageProblem(evidence) ?? (hasGlare(evidence) ? 'glare' : otherwise);
}
