import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';

/** A photo at the top of an A4 page. */
export async function asScannersPdf(photo) {
  const pdf = new PDFDocument({ size: 'A4' });
  pdf.image(await photo, 20, 20, { width: 550 }).end();
  return buffer(pdf);
}
