import type { PDFiumModule } from '@hyzyla/pdfium';

/** The package's classes give no positions of text, so its C functions are called, some of which it does not declare. */
export type Pdfium = Awaited<ReturnType<typeof PDFiumModule>> & {
  _FPDF_InitLibrary(): void;
  _FPDF_PageToDevice(
    ...args: [page: number, left: 0, top: 0, width: number, height: number, turn: 0, ...point: number[]]
  ): number;
  _FPDFText_GetUnicode(text: number, index: number): number;
  _FPDFText_GetCharBox(text: number, index: number, ...leftRightBottomTop: number[]): number;
  _FPDFText_GetTextObject(text: number, index: number): number;
  _FPDFTextObj_GetTextRenderMode(object: number): number;
  _FPDFPageObj_GetBounds(object: number, ...leftBottomRightTop: number[]): number;
};

/**
 * A fresh instance for each file, from the package's own wasm on disk. Wasm memory never shrinks, so
 * this is how it is given back, and one file cannot leave anything behind for the next.
 */
export async function startPdfium(): Promise<Pdfium> {
  const pdfium = (await (await import('@hyzyla/pdfium')).PDFiumModule({})) as Pdfium;
  pdfium._FPDF_InitLibrary();
  return pdfium;
}

const READERS = {
  int: (memory: DataView, at: number) => memory.getInt32(at, true),
  float: (memory: DataView, at: number) => memory.getFloat32(at, true),
  double: (memory: DataView, at: number) => memory.getFloat64(at, true),
};
const SLOT_BYTES = 8;

/** The numbers that a C function writes through its pointer arguments. */
export function outputsOf(
  pdfium: Pdfium,
  type: keyof typeof READERS,
  count: number,
  call: (pointers: number[]) => void,
): number[] {
  const start = pdfium.wasmExports.malloc(count * SLOT_BYTES);
  const pointers = Array.from({ length: count }, (_, slot) => start + slot * SLOT_BYTES);
  call(pointers);
  const memory = new DataView(pdfium.HEAPU8.buffer);
  const values = pointers.map((pointer) => READERS[type](memory, pointer));
  pdfium.wasmExports.free(start);
  return values;
}
