import '@tensorflow/tfjs-backend-wasm';
import { readFileSync } from 'node:fs';
import { type GraphModel, loadGraphModelSync } from '@tensorflow/tfjs-converter';
import * as tf from '@tensorflow/tfjs-core';
import { packagePath } from '@/lib/platform/package-path';
import { crop, type Raster } from '../image/raster';
import { type Region, scaled } from '../image/region';
import { runTinyXception } from './tiny-xception';

interface AgeModels {
  xception: tf.NamedTensorMap;
  faceRes: GraphModel<tf.io.IOHandlerSync>;
}

const XCEPTION_SIZE = 112;
/** Scales of the aligned square, one of them mirrored. A single view is off by years now and then. */
const XCEPTION_VIEWS = [
  [0.9, 0.9],
  [-0.9, 0.9],
  [1.05, 1.05],
] as const;
const FACERES_SIZE = 224;

const readJson = (name: string) => JSON.parse(readFileSync(packagePath('models', name), 'utf8'));
const readWeights = (name: string) => new Uint8Array(readFileSync(packagePath('models', name))).buffer;

let models: Promise<AgeModels> | undefined;

export function loadAgeModels(): Promise<AgeModels> {
  models ??= tf.setBackend('wasm').then(() => {
    const [{ weights }] = readJson('age_gender_model-weights_manifest.json');
    return {
      xception: tf.io.decodeWeights(readWeights('age_gender_model.bin'), weights),
      faceRes: loadGraphModelSync([readJson('faceres.json'), readWeights('faceres.bin')]),
    };
  });
  return models;
}

/** The younger of two models' estimates: they seldom take the same child for an adult. */
export async function estimateAge(image: Raster, alignedSquare: Region): Promise<number> {
  const { xception, faceRes } = await loadAgeModels();
  const pixels = (view: Region, size: number) =>
    tf.tensor4d(Float32Array.from(crop(image, view, size, size).data), [1, size, size, 3]);

  return tf.tidy(() => {
    const views = XCEPTION_VIEWS.map(([across, down]) => scaled(alignedSquare, across, down));
    const total = views.reduce(
      (sum, view) => sum + runTinyXception(xception, pixels(view, XCEPTION_SIZE)),
      0,
    );
    const oddsByYear = faceRes.execute(pixels(alignedSquare, FACERES_SIZE), 'age_pred/Softmax') as tf.Tensor;
    const expected = Array.from(oddsByYear.dataSync()).reduce((sum, odds, year) => sum + odds * year, 0);
    return Math.min(total / views.length, expected);
  });
}
