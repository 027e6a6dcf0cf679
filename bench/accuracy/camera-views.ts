import sharp from 'sharp';
import { guideBox, type Subject } from '@/lib/capture/guidance/guide';
import type { DocumentType } from '@/lib/vocabulary/terms';
import type { DataSet } from './data-set';
import type { Specimen } from './judge-specimen';

/** A phone held upright. */
const FRAME = { width: 1080, height: 1920 };
const SELFIE_SIDE = 1280;
const TABLE = '#6b5a48';
/** Nobody lays a card quite to the guide's edge. */
const FILLS = 0.95;

/** What the camera sees, and what the page has asked for. */
export interface CameraView {
  file: string;
  set: 'phone frames of documents' | 'specimens laid in the guide' | 'selfies';
  subject: Subject;
  kind: DocumentType | null;
  frame(): Promise<Buffer>;
}

const asItIs = (path: string, side: number): Promise<Buffer> =>
  sharp(path).rotate().resize(side, side, { fit: 'inside' }).jpeg({ quality: 95 }).toBuffer();

/** A tall picture, such as an open passport, is laid at the guide's width and reaches past it. */
async function laidInGuide(path: string, subject: Subject): Promise<Buffer> {
  const guide = guideBox(subject, FRAME);
  const { width, height } = (await sharp(path).metadata()).autoOrient;
  const room = width > height * 1.2 ? guide.height : FRAME.height;
  const input = await sharp(path)
    .rotate()
    .resize(Math.round(guide.width * FILLS), Math.round(room * FILLS), { fit: 'inside' })
    .png({ compressionLevel: 0 })
    .toBuffer();
  return sharp({ create: { ...FRAME, channels: 3, background: TABLE } })
    .composite([{ input }])
    .jpeg({ quality: 95 })
    .toBuffer();
}

function ofSpecimen(data: DataSet, { file, kind, side }: Specimen): CameraView {
  const path = data.path('real-documents', file);
  const subject = kind === 'passport' ? 'passport' : side === 'back' ? 'card_back' : 'card_front';
  return file.startsWith('camera-')
    ? { file, subject, kind, set: 'phone frames of documents', frame: () => asItIs(path, FRAME.height) }
    : { file, subject, kind, set: 'specimens laid in the guide', frame: () => laidInGuide(path, subject) };
}

/** Every real document, and every selfie of a live person. None of them moves, or heeds a hint. */
export async function cameraViews(data: DataSet): Promise<CameraView[]> {
  const specimens = await data.json<Specimen[]>('real-documents', 'truth.json');
  const selfies = await data.csv<'file' | 'label'>('selfies', 'truth.csv');
  return [
    ...specimens.map((specimen) => ofSpecimen(data, specimen)),
    ...selfies
      .filter(({ label }) => label === 'live')
      .map(
        ({ file }): CameraView => ({
          file,
          set: 'selfies',
          subject: 'face',
          kind: null,
          frame: () => asItIs(data.path('selfies', file), SELFIE_SIDE),
        }),
      ),
  ];
}
