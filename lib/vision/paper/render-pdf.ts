import sharp from 'sharp';
import type { Normalised, Refusal } from '../vision';
import { MAX_PDF_PAGES, PAGES_KEPT } from './pdf-limits';
import { type Pdfium, startPdfium } from './pdfium';
import { type PdfPage, readWords } from './text-layer';

/** A4 at 200 dots an inch, whatever size the page claims to be. */
const PAGE_PIXELS = 1654 * 2339;
/** Bounds the stack when a long, thin page lies beside a wide one. */
const MAX_SIZE = { width: 2560, height: 5120 };
const JPEG_QUALITY = 88;
/** PDFium's errors for a missing password, and for a kind of encryption that it does not have. */
const LOCKED_ERRORS = [4, 5];
const BGRA = 4;
const WHITE = 0xffffffff;
/** Draws annotations, as a viewer does, and writes red first. */
const RENDER_FLAGS = 0x01 | 0x10;

const refuse = (code: Refusal['code'], message: string): Normalised => ({ refusal: { code, message } });
const DAMAGED = refuse('unsupported_media', 'The PDF file is truncated or damaged.');

function drawPage(
  pdfium: Pdfium,
  document: number,
  index: number,
): Omit<PdfPage, 'top'> & { pixels: Buffer } {
  const page = pdfium._FPDF_LoadPage(document, index);
  if (!page) throw new Error('The page cannot be loaded.');
  const [across, down] = [pdfium._FPDF_GetPageWidth(page), pdfium._FPDF_GetPageHeight(page)];
  const scale = Math.min(
    Math.sqrt(PAGE_PIXELS / (across * down)),
    MAX_SIZE.width / across,
    MAX_SIZE.height / down,
  );
  const [width, height] = [Math.ceil(across * scale), Math.ceil(down * scale)];
  const bitmap = pdfium._FPDFBitmap_CreateEx(width, height, BGRA, 0, 0);
  if (!bitmap) throw new Error('The page cannot be drawn.');
  pdfium._FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
  pdfium._FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, RENDER_FLAGS);
  const start = pdfium._FPDFBitmap_GetBuffer(bitmap);
  const pixels = Buffer.from(pdfium.HEAPU8.subarray(start, start + width * height * 4));
  const words = readWords(pdfium, page, width, height);
  pdfium._FPDFBitmap_Destroy(bitmap);
  pdfium._FPDF_ClosePage(page);
  return { width, height, words, pixels };
}

async function stackPages(pdfium: Pdfium, document: number, count: number): Promise<Normalised> {
  const drawn = Array.from({ length: count }, (_, index) => drawPage(pdfium, document, index));
  const width = Math.max(...drawn.map((page) => page.width));
  const height = drawn.reduce((sum, page) => sum + page.height, 0);
  const stack = Buffer.alloc(width * height * 4, 0xff);
  const pages: PdfPage[] = [];
  let top = 0;
  for (const { pixels, ...page } of drawn) {
    const rowBytes = page.width * 4;
    for (let row = 0; row < page.height; row++)
      pixels.copy(stack, (top + row) * width * 4, row * rowBytes, (row + 1) * rowBytes);
    pages.push({ ...page, top });
    top += page.height;
  }
  const image = sharp(stack, { raw: { width, height, channels: 4 } }).removeAlpha();
  return { jpeg: await image.jpeg({ quality: JPEG_QUALITY }).toBuffer(), width, height, pages };
}

/** A PDF's first pages as one JPEG, top to bottom, with their text. Its scripts are never run. */
export async function renderPdf(file: Uint8Array): Promise<Normalised> {
  const pdfium = await startPdfium();
  const start = pdfium.wasmExports.malloc(file.length);
  pdfium.HEAPU8.set(file, start);
  try {
    const document = pdfium._FPDF_LoadMemDocument(start, file.length, 0);
    if (!document && LOCKED_ERRORS.includes(pdfium._FPDF_GetLastError()))
      return refuse(
        'pdf_locked',
        'The PDF needs a password. Send a copy without one, or a photo of the page.',
      );
    const count = document ? pdfium._FPDF_GetPageCount(document) : 0;
    if (count > MAX_PDF_PAGES)
      return refuse('too_many_pages', `The PDF has ${count} pages. The limit is ${MAX_PDF_PAGES}.`);
    return count > 0 ? await stackPages(pdfium, document, Math.min(count, PAGES_KEPT)) : DAMAGED;
  } catch {
    return DAMAGED;
  }
}
