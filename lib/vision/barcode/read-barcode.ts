import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Sharp } from 'sharp';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { stretchContrast } from '../image/grey';
import { crop, fromRaster, type Raster } from '../image/raster';
import { radians, turned } from '../image/region';
import { locateBars } from './locate-bars';

/** The decoder copes with only a degree or two of tilt. Perspective can put the measured tilt that far out. */
const RETRY_DEGREES = [0, -2, 2, -4, 4];
const MAX_PATCHES = 2;
/** About four pixels for the narrowest bar of a licence's barcode. */
const VIEW_WIDTH = 1600;
const SHARPEN_SIGMA = 2;

let decoder: Promise<unknown> | undefined;

/** From disk: left to itself, the library downloads its WebAssembly. */
export function loadBarcodeDecoder(): Promise<unknown> {
  if (!decoder) {
    const file = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));
    const wasmBinary = new Uint8Array(file).buffer;
    decoder = prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });
  }
  return decoder;
}

async function decode(image: Sharp): Promise<string | null> {
  await loadBarcodeDecoder();
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const pixels = new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length);
  const [result] = await readBarcodes(
    { data: pixels, width: info.width, height: info.height, colorSpace: 'srgb' },
    { formats: ['PDF417'], textMode: 'Plain', maxNumberOfSymbols: 1, tryInvert: false },
  );
  return result?.isValid ? result.text : null;
}

/** The payload of a PDF417 barcode at any turn. Its error correction vouches for the text. */
export async function readBarcode(image: Raster): Promise<string | null> {
  for (const bars of locateBars(image).slice(0, MAX_PATCHES)) {
    const height = Math.round((VIEW_WIDTH * bars.height) / bars.width);
    if (height > VIEW_WIDTH) continue;
    for (const degrees of RETRY_DEGREES) {
      const view = stretchContrast(crop(image, turned(bars, radians(degrees)), VIEW_WIDTH, height));
      const payload = await decode(fromRaster(view).sharpen({ sigma: SHARPEN_SIGMA }));
      if (payload !== null) return payload;
    }
  }
  return decode(fromRaster(image));
}
