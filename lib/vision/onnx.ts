import type { InferenceSession } from 'onnxruntime-node';
import { packagePath } from '@/lib/platform/package-path';
import type { Raster } from './image/raster';

const FILES = {
  faceDetector: 'fr_detect.onnx',
  faceLandmarks: 'fr_landmark.onnx',
  faceEmbedder: 'fr_feature.onnx',
  liveness: 'fr_liveness.onnx',
  textDetector: 'ch_PP-OCRv4_det_infer.onnx',
  textRecogniser: 'ch_PP-OCRv4_rec_infer.onnx',
} as const;
type Model = keyof typeof FILES;

/** How a model wants its pixels: which of R, G and B in what order, each as (level - mean) / scale. */
export interface Encoding {
  channels: number[];
  mean: number;
  scale: number;
}
export const RGB = [0, 1, 2];
export const BGR = [2, 1, 0];

function importRuntime() {
  // Read when the runtime loads, which is why the import cannot be static.
  process.env.ORT_DISABLE_TELEMETRY = '1';
  return import('onnxruntime-node');
}

const sessions = new Map<Model, Promise<InferenceSession>>();

function load(model: Model): Promise<InferenceSession> {
  // One thread each: photos are analysed side by side instead. Inputs vary in size, so memory plans only cost time.
  const options = {
    intraOpNumThreads: 1,
    interOpNumThreads: 1,
    enableMemPattern: false,
    logSeverityLevel: 3,
  } as const;
  const session =
    sessions.get(model) ??
    importRuntime().then((ort) => ort.InferenceSession.create(packagePath('models', FILES[model]), options));
  sessions.set(model, session);
  return session;
}

export async function loadOnnxModels(): Promise<void> {
  for (const model of Object.keys(FILES) as Model[]) await load(model);
}

function toPlanes({ data, width, height }: Raster, { channels, mean, scale }: Encoding): Float32Array {
  const pixels = width * height;
  const planes = new Float32Array(pixels * channels.length);
  for (const [plane, channel] of channels.entries()) {
    for (let pixel = 0; pixel < pixels; pixel++) {
      planes[plane * pixels + pixel] = ((data[pixel * 3 + channel] as number) - mean) / scale;
    }
  }
  return planes;
}

/** The model's outputs for one image, flattened, in the order that it declares them. */
export async function runModel(model: Model, image: Raster, encoding: Encoding) {
  const [{ Tensor }, session] = await Promise.all([importRuntime(), load(model)]);
  const shape = [1, encoding.channels.length, image.height, image.width];
  const input = new Tensor('float32', toPlanes(image, encoding), shape);
  const outputs = await session.run({ [session.inputNames[0] as string]: input });
  return session.outputNames.map((name) => outputs[name]?.data) as [Float32Array, ...Float32Array[]];
}
