import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { buildFaceRes } from './age/face-res';
import { buildTinyXception } from './age/tiny-xception';
import { foldArithmetic } from './graph/fold-arithmetic';
import { readGraph, writeGraph } from './graph/onnx-file';
import { MODELS, modelPath } from './models';

const folded = (name: string) => foldArithmetic(readGraph(readFileSync(modelPath(name))));

const RECIPES: Record<string, () => Uint8Array> = {
  [MODELS.ageXception]: () => writeGraph(buildTinyXception(), [112, 112]),
  [MODELS.ageFaceRes]: () => writeGraph(buildFaceRes(), [224, 224]),
  [MODELS.textDetector]: () => writeGraph(folded('ch_PP-OCRv4_det_infer.onnx'), ['height', 'width']),
  [MODELS.textRecogniser]: () => writeGraph(folded('ch_PP-OCRv4_rec_infer.onnx'), [48, 'width']),
};

/** Writes the models that are made from the downloads, unless they are there. The downloads stay as published. */
export function prepareModels(): void {
  for (const [name, make] of Object.entries(RECIPES)) {
    const file = modelPath(name);
    if (existsSync(file)) continue;
    mkdirSync(dirname(file), { recursive: true });
    // Under another name first, since several instances may share the folder.
    const partial = `${file}.${crypto.randomUUID()}`;
    writeFileSync(partial, make());
    renameSync(partial, file);
  }
}
