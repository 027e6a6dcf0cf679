import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Sharp } from 'sharp';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import { fromRaster, type Raster } from '../image/raster';
import { measureTilt } from './measure-tilt';

/** The decoder copes with only a degree or two of tilt. Perspective can put the measured tilt that far out. */
const RETRY_DEGREES = [0, -2, 2, -4, 4];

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
  let payload = await decode(fromRaster(image));
  const tilt = (measureTilt(image) * 180) / Math.PI;
  for (const offset of RETRY_DEGREES) {
    payload ??= await decode(
      fromRaster(image)
        .rotate(offset - tilt, { background: 'white' })
        .sharpen({ sigma: 1 }),
    );
  }
  return payload;
}
