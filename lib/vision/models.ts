import { readFileSync } from 'node:fs';
import { packagePath } from '@/lib/platform/package-path';
import { buildFaceRes } from './age/face-res';
import { buildTinyXception } from './age/tiny-xception';
import { foldArithmetic } from './graph/fold-arithmetic';
import { mergeGates } from './graph/merge-gates';
import { readGraph } from './graph/read-graph';
import { splitPrelu } from './graph/split-prelu';
import { writeGraph } from './graph/write-graph';
import { condenseOutput } from './text/condense-output';
import { flattenHead } from './text/flatten-head';

const file = (name: string): Uint8Array => readFileSync(packagePath('models', name));
const graphIn = (name: string) => readGraph(file(name));

/** Each model as an ONNX file. The downloads stay as published; some are rearranged here to run faster. */
export const MODELS = {
  faceDetector: () => file('fr_detect.onnx'),
  faceLandmarks: () => file('fr_landmark.onnx'),
  headPose: () => file('fr_pose.onnx'),
  faceEmbedder: () => writeGraph(splitPrelu(graphIn('fr_feature.onnx')), [112, 112]),
  liveness: () => writeGraph(splitPrelu(graphIn('fr_liveness.onnx')), [128, 128]),
  ageXception: () => writeGraph(buildTinyXception(), [112, 112]),
  ageFaceRes: () => writeGraph(buildFaceRes(), [224, 224]),
  textDetector: () =>
    writeGraph(flattenHead(mergeGates(foldArithmetic(graphIn('ch_PP-OCRv4_det_infer.onnx')))), [
      'height',
      'width',
    ]),
  textRecogniser: () =>
    writeGraph(condenseOutput(foldArithmetic(graphIn('ch_PP-OCRv4_rec_infer.onnx'))), [48, 'width']),
} satisfies Record<string, () => Uint8Array>;
export type Model = keyof typeof MODELS;
