import sharp from 'sharp';
import type { PhotoType } from '@/lib/checks/vocabulary';
import { weighPrint } from '@/lib/documents/weigh-print';
import { analyseDocument } from './analyse-document';
import { analyseMotion } from './analyse-motion';
import { analyseSelfie } from './analyse-selfie';
import { loadBarcodeDecoder } from './barcode/read-barcode';
import type { DocumentEvidence, Evidence, Face } from './evidence';
import { findFace } from './face/find-face';
import { type Raster, toRaster } from './image/raster';
import { joinFrames } from './motion/sheet';
import { normalise } from './normalise';
import { loadOnnxModels } from './onnx';
import { cropDocument } from './page/crop-document';
import { analysePaper } from './paper/analyse-paper';
import { normalisePaper } from './paper/normalise-paper';
import type { PdfPage } from './paper/text-layer';

const ANALYSES: Record<Exclude<PhotoType, 'proof_of_address'>, (image: Raster) => Promise<Evidence>> = {
  selfie: analyseSelfie,
  document_front: (image) => analyseDocument(image, 'front', weighPrint),
  document_back: (image) => analyseDocument(image, 'back', weighPrint),
};

/** What a worker can be asked to do. */
export const TASKS = {
  normalise,
  normalisePaper,
  cropDocument,
  joinFrames,
  analyseMotion,
  async loadModels(): Promise<void> {
    await Promise.all([loadOnnxModels(), loadBarcodeDecoder()]);
  },
  async analyse(type: PhotoType, jpeg: Uint8Array, pages: PdfPage[] | null = null): Promise<Evidence> {
    if (type === 'proof_of_address') return analysePaper(jpeg, pages);
    return ANALYSES[type](await toRaster(sharp(jpeg)));
  },
  async analyseSide(jpeg: Uint8Array): Promise<DocumentEvidence> {
    return analyseDocument(await toRaster(sharp(jpeg)), 'either', weighPrint);
  },
  async findFace(jpeg: Uint8Array): Promise<Face | null> {
    return findFace(await toRaster(sharp(jpeg)));
  },
};
export type Tasks = typeof TASKS;
