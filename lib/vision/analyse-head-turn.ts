import type { HeadTurnEvidence } from './evidence';
import { alignFace } from './face/align-face';
import { describeFace } from './face/describe-face';
import { findSubject } from './face/find-subject';
import { splitFrames } from './filmstrip';
import type { Raster } from './image/raster';

export async function analyseHeadTurn(filmstrip: Raster): Promise<HeadTurnEvidence> {
  const frames: HeadTurnEvidence['frames'] = [];
  for (const image of splitFrames(filmstrip)) {
    const [box] = await findSubject(image);
    const aligned = box && (await alignFace(image, box));
    frames.push(
      aligned
        ? { noseOffset: aligned.noseOffset, template: (await describeFace(image, aligned)).template }
        : null,
    );
  }
  return { kind: 'head_turn', frames };
}
