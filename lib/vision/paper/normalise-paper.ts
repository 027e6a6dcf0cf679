import { requireHeavyDecoder } from '../decoding/heavy-work';
import { sniffFormat } from '../image/sniff-format';
import { normalise } from '../normalise';
import type { Normalised } from '../vision';
import { renderPdf } from './render-pdf';

/** Viewers accept a PDF whose header comes this late, and some banks' servers do put bytes before it. */
const PDF_HEADER_BYTES = 1024;

/** As `normalise`, but a PDF is accepted too. */
export async function normalisePaper(file: Uint8Array): Promise<Normalised> {
  const format = sniffFormat(file);
  const hasHeader = Buffer.from(file.subarray(0, PDF_HEADER_BYTES)).includes('%PDF-');
  if (format === 'PDF' || (!format && hasHeader)) {
    // Nothing in a PDF's header says what drawing it will cost.
    requireHeavyDecoder();
    return renderPdf(file);
  }
  const image = await normalise(file);
  if (!('refusal' in image) || image.refusal.code !== 'unsupported_media') return image;
  return { refusal: { ...image.refusal, message: `${image.refusal.message} A PDF is accepted too.` } };
}
