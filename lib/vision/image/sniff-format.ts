/** How each kind of file starts, read as Latin-1. The first match wins. */
const SIGNATURES = {
  JPEG: /^\xff\xd8\xff/,
  PNG: /^\x89PNG\r\n/,
  WebP: /^RIFF.{4}WEBP/s,
  // Both may call themselves `mif1`, and list the telling brand after it.
  AVIF: /^.{4}ftyp(.{4}){0,8}avi[fs]/s,
  HEIC: /^.{4}ftyp(hei[cxms]|hev[cx]|mif1|msf1)/s,
  GIF: /^GIF8/,
  TIFF: /^(II\*|MM.\*)/s,
  BMP: /^BM/,
  PDF: /^%PDF/,
  SVG: /<svg[\s>]/,
} as const;
export type FileFormat = keyof typeof SIGNATURES;

const HEADER_BYTES = 1024;

/** By content, and before any decoder sees the file: sharp would happily render an SVG. */
export function sniffFormat(file: Uint8Array): FileFormat | null {
  const header = String.fromCharCode(...file.subarray(0, HEADER_BYTES));
  return (Object.keys(SIGNATURES) as FileFormat[]).find((format) => SIGNATURES[format].test(header)) ?? null;
}
