import { MAX_FILE_BYTES, photoFromFile } from './camera/take-photo';
import type { FileProblem, Photo } from './flow/flow-state';

export const PDF_TYPE = 'application/pdf';
/** As far into a file as the server looks for a PDF's header. */
const HEADER_BYTES = 1024;

/** An image is shrunk as any other photo is. A PDF, known by its content, is sent as it is. */
export async function scanFromFile(
  file: File,
  kind: Parameters<typeof photoFromFile>[1],
): Promise<Photo | FileProblem> {
  if (!(await file.slice(0, HEADER_BYTES).text()).includes('%PDF-')) return photoFromFile(file, kind);
  if (file.size > MAX_FILE_BYTES) return 'file_too_large';
  // Copied, so that a retry can still read it.
  return { blob: new File([await file.arrayBuffer()], file.name, { type: PDF_TYPE }), source: 'file' };
}
