import type { Point } from '../image/region';
import { outputsOf, type Pdfium } from './pdfium';

/** At its centre, in pixels of its own page. */
export interface Word extends Point {
  text: string;
}

/** One page of a PDF: its place in the stacked picture, and the text that the file says it shows. */
export interface PdfPage {
  top: number;
  width: number;
  height: number;
  words: Word[];
}

/** Several times a page of small print. */
const MAX_CHARACTERS = 30_000;
const INVISIBLE_MODE = 3;
const OBJECT = { text: 1, image: 3, form: 5 };
/** An image over this much of a page is a scan of it, margins allowed for. */
const SCAN_SHARE = 0.7;

/** A letterhead is a large image too, but has the text drawn over it. */
function isUnderScan(pdfium: Pdfium, page: number): boolean {
  const pageArea = pdfium._FPDF_GetPageWidth(page) * pdfium._FPDF_GetPageHeight(page);
  for (let index = pdfium._FPDFPage_CountObjects(page) - 1; index >= 0; index--) {
    const object = pdfium._FPDFPage_GetObject(page, index);
    const type = pdfium._FPDFPageObj_GetType(object);
    if (type === OBJECT.text || type === OBJECT.form) return false;
    if (type !== OBJECT.image) continue;
    const [left = 0, bottom = 0, right = 0, top = 0] = outputsOf(pdfium, 'float', 4, (sides) =>
      pdfium._FPDFPageObj_GetBounds(object, ...sides),
    );
    if ((right - left) * (top - bottom) >= pageArea * SCAN_SHARE) return true;
  }
  return false;
}

/** The words that a page draws. A scanner's own reading, hidden in or under the scan, is left out. */
export function readWords(pdfium: Pdfium, page: number, width: number, height: number): Word[] {
  const layer = isUnderScan(pdfium, page) ? 0 : pdfium._FPDFText_LoadPage(page);
  if (!layer) return [];
  const isDrawn = (index: number) =>
    pdfium._FPDFTextObj_GetTextRenderMode(pdfium._FPDFText_GetTextObject(layer, index)) !== INVISIBLE_MODE;
  const centreOf = (index: number): Point => {
    const [left = 0, right = 0, bottom = 0, top = 0] = outputsOf(pdfium, 'double', 4, (sides) =>
      pdfium._FPDFText_GetCharBox(layer, index, ...sides),
    );
    const [x = 0, y = 0] = outputsOf(pdfium, 'int', 2, (point) =>
      pdfium._FPDF_PageToDevice(
        page,
        0,
        0,
        width,
        height,
        0,
        (left + right) / 2,
        (bottom + top) / 2,
        ...point,
      ),
    );
    return { x, y };
  };

  // One UTF-16 unit for each of the layer's characters, so that an index means the same in both.
  const length = Math.min(pdfium._FPDFText_CountChars(layer), MAX_CHARACTERS);
  const text = Array.from({ length }, (_, index) =>
    String.fromCharCode(pdfium._FPDFText_GetUnicode(layer, index)),
  );
  const words = [...text.join('').matchAll(/[^\s\p{Cc}]+/gu)]
    .filter(({ index }) => isDrawn(index))
    .map(({ 0: word, index }) => {
      const [first, last] = [centreOf(index), centreOf(index + word.length - 1)];
      return { text: word.normalize('NFKC'), x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
    });
  pdfium._FPDFText_ClosePage(layer);
  return words;
}
