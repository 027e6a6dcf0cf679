import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { packagePath } from '@/lib/platform/package-path';
import { passport, selfie } from '@/test/fixtures';
import { crop, type Raster, toRaster } from './image/raster';
import { wholeOf } from './image/region';
import type { Model } from './models';
import { importRuntime, RGB, runModel } from './onnx';
import { allSymbols, hasOdds } from './text/symbols';

const ENCODING = { channels: RGB, mean: 127.5, scale: 127.5 };
const ROUNDING = 1e-3;

async function viewOf(photo: Buffer, width: number, height: number): Promise<Raster> {
  const image = await toRaster(sharp(photo));
  return crop(image, wholeOf(image), width, height);
}

async function runAsPublished(file: string, { data, width, height }: Raster): Promise<Float32Array> {
  const { InferenceSession, Tensor } = await importRuntime();
  const options = { intraOpNumThreads: 1, logSeverityLevel: 3 } as const;
  const session = await InferenceSession.create(readFileSync(packagePath('models', file)), options);
  const pixels = width * height;
  const planes = Float32Array.from(
    data,
    (_, at) => (data[(at % pixels) * 3 + Math.floor(at / pixels)] ?? 0) / 127.5 - 1,
  );
  const input = new Tensor('float32', planes, [1, 3, height, width]);
  return Object.values(await session.run({ [session.inputNames[0] as string]: input }))[0]
    ?.data as Float32Array;
}

function expectAlike(ours: Float32Array | undefined, published: Float32Array): void {
  expect(ours).toHaveLength(published.length);
  expect(published.some((value) => Math.abs(value) > ROUNDING * 10)).toBe(true);
  const gap = published.reduce((most, value, at) => Math.max(most, Math.abs(value - (ours?.[at] ?? 0))), 0);
  expect(gap).toBeLessThan(ROUNDING);
}

test.each<[Model, string, () => Promise<Raster>]>([
  ['faceEmbedder', 'fr_feature.onnx', async () => viewOf(await selfie('a'), 112, 112)],
  ['liveness', 'fr_liveness.onnx', async () => viewOf(await selfie('a'), 128, 128)],
  ['textDetector', 'ch_PP-OCRv4_det_infer.onnx', async () => viewOf(await passport(), 608, 352)],
])('the rearranged %s answers as the published one does', async (model, file, makeView) => {
  const view = await makeView();
  expectAlike((await runModel(model, view, ENCODING))[0], await runAsPublished(file, view));
});

test('the rearranged textRecogniser gives the published one’s odds', async () => {
  const title = { x: 960, y: 200, width: 900, height: 80, angle: 0 };
  const view = crop(await toRaster(sharp(await passport())), title, 540, 48);
  const symbols = allSymbols();
  const published = await runAsPublished('ch_PP-OCRv4_rec_infer.onnx', view);
  const [, , odds] = await runModel('textRecogniser', view, ENCODING);
  expectAlike(
    odds,
    published.filter((_, at) => hasOdds(symbols[at % symbols.length] ?? '')),
  );
});
