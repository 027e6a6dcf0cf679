import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type ClipFault, judgeClip } from '@/lib/checks/motion/judge-clip';
import type { Direction } from '@/lib/vision/motion/pose';
import type { Sheet, Vision } from '@/lib/vision/vision';
import { type Failure, failureOf, refuseUsage, reportEach, withImage } from './image-command';

const FRAMES_PER_SHEET = 200;
const FRAME_NAME = /^[^.].*\.(jpe?g|png|webp|avif|hei[cf])$/i;

interface Report {
  moves: Direction[];
  live: boolean;
  reason: ClipFault | null;
}

const REASONS: Record<ClipFault, string> = {
  no_face: 'too few frames show a face',
  replayed: 'it was used before',
  other_face: "it does not show the selfie's person throughout",
  no_turn: 'the head never turns to a side',
  wrong_order: 'the moves are in another order',
  cut: 'the head jumps from pose to pose',
  faded: 'one picture fades into another',
  flat: 'the face has no depth',
  screen: 'it looks like a screen',
};

/** In the order of their names, with 2 before 10. */
async function readSheets(vision: Vision, folder: string): Promise<Sheet[]> {
  const names = (await readdir(folder))
    .filter((name) => FRAME_NAME.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  if (!names.length) throw new Error('The folder holds no JPEG, PNG, WebP, AVIF or HEIC file.');

  const sheets: Sheet[] = [];
  for (let first = 0; first < names.length; first += FRAMES_PER_SHEET) {
    const part = names.slice(first, first + FRAMES_PER_SHEET);
    const sheet = await vision.joinFrames(
      await Promise.all(part.map((name) => readFile(join(folder, name)))),
    );
    if ('refusal' in sheet)
      throw new Error(
        sheet.refusal.message.replace(/^Frame (\d+)/, (frame, place) => part[place - 1] ?? frame),
      );
    sheets.push(sheet);
  }
  return sheets;
}

async function examine(vision: Vision, [file, folder]: [string, string]): Promise<Report | Failure> {
  const selfie = await withImage(vision, file, (jpeg) => vision.analyse('selfie', jpeg));
  if ('error' in selfie) return selfie;
  if (selfie.kind !== 'selfie' || !selfie.face) return { file, error: 'No face was found in the selfie.' };
  try {
    const clip = await vision.analyseMotion(await readSheets(vision, folder));
    const { moves, isLive, fault } = judgeClip(clip, selfie.face.template, 'motion');
    return { moves, live: isLive, reason: fault };
  } catch (error) {
    return failureOf(folder, error);
  }
}

function describe({ moves, reason }: Report): string {
  return `Moves: ${moves.join(', ') || 'none'}\n${reason ? `Not live: ${REASONS[reason]}` : 'Live'}`;
}

/** `selfproof motion`: the server's analysis of a clip, but for the order and for earlier use. */
export async function motion(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { json: { type: 'boolean' } },
    allowPositionals: true,
  });
  const [selfie, folder, ...surplus] = positionals;
  if (!selfie || !folder || surplus.length) return refuseUsage('selfproof motion [--json] SELFIE FOLDER');
  return reportEach([[selfie, folder] as [string, string]], examine, values.json ? 'json' : describe);
}
