import { encodePhoto } from '../camera/encode-photo';
import { autoShutter, type Candidate } from './auto-shutter';
import type { Hint } from './choose-hint';
import type { DetectorScope } from './face-detector';
import type { Subject } from './guide';
import { type Frame, frontSignatureOf, judgeFrame, type Knowledge } from './judge-frame';

declare function importScripts(url: string): void;

export type WorkerRequest =
  /** `run` names one stay at the camera. */
  | { type: 'frame'; run: number; subject: Subject; image: ImageBitmap }
  | { type: 'stop' }
  | { type: 'front'; photo: Blob };

export interface WorkerAnswer {
  run: number;
  hint: Hint;
  photo?: Blob;
}

type Held = Candidate & { image: ImageBitmap };

const knowledge: Knowledge = { detectFaces: null, frontSignature: null };
const canvas = new OffscreenCanvas(1, 1);
let current: { run: number; shutter: ReturnType<typeof autoShutter<Held>> } | null = null;

function frameOf(image: ImageBitmap): Frame {
  return {
    width: image.width,
    height: image.height,
    read(part, { width, height }) {
      const context = Object.assign(canvas, { width, height }).getContext('2d', { willReadFrequently: true });
      if (!context) throw new Error('The browser gave no canvas.');
      const scale = width / part.width;
      context.imageSmoothingQuality = 'medium';
      // Placed whole, since Safari draws nothing for a source rectangle that leaves the image.
      context.drawImage(image, -part.x * scale, -part.y * scale, image.width * scale, image.height * scale);
      return context.getImageData(0, 0, width, height);
    },
  };
}

async function onFrame(run: number, subject: Subject, image: ImageBitmap): Promise<WorkerAnswer> {
  const time = performance.now();
  if (current?.run !== run) {
    current?.shutter.reset();
    current = { run, shutter: autoShutter<Held>(time, (frame) => frame.image.close()) };
  }
  const judgement = judgeFrame(frameOf(image), subject, knowledge);
  const taken = current.shutter.offer({ ...judgement, time, image });
  const photo = taken
    ? await encodePhoto(taken.image, subject).finally(() => taken.image.close())
    : undefined;
  return { run, hint: judgement.hint, photo };
}

async function rememberFront(photo: Blob): Promise<void> {
  const image = await createImageBitmap(photo).catch(() => null);
  knowledge.frontSignature = image && frontSignatureOf(frameOf(image));
  image?.close();
}

async function loadDetector(): Promise<void> {
  // Fetched into the cache first: importScripts would block the worker for the whole download.
  await (await fetch('face-detector.js')).blob();
  importScripts('face-detector.js');
  knowledge.detectFaces = (await (self as DetectorScope).loadFaceDetector?.()) ?? null;
}

self.onmessage = async ({ data }: MessageEvent<WorkerRequest>) => {
  if (data.type === 'frame') postMessage(await onFrame(data.run, data.subject, data.image));
  else if (data.type === 'front') await rememberFront(data.photo);
  else current?.shutter.reset();
};

// Without the detector, documents are still guided and the shutter still works.
loadDetector().catch(() => {});
