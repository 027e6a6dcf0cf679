import { estimateAge } from '../age/estimate-age';
import type { ClipFace, FaceTemplate } from '../evidence';
import { type AlignedFace, alignFace } from '../face/align-face';
import { glanceAt } from '../face/describe-face';
import { faceSimilarity, joinTemplates } from '../face/face-similarity';
import type { Raster } from '../image/raster';
import { spread } from '../statistics';
import { frameNear, restOf, type Sweep } from './find-moves';
import type { Pose } from './pose';
import type { Clip } from './sheet';
import type { Tracked } from './track-head';

/** Degrees from the rest. In profile, a person is no more like themselves than a stranger is. */
const MODERATE = { yaw: 28, pitch: 18 };
const FRONTAL = 14;
/** In sizes of a move: far enough round that a photo held up between the moves would not do. */
const TURNED = 0.9;
/** A second, at the rate that clips come in. */
const FRAMES_BETWEEN = 10;
const AGE_FRAMES = 3;

interface Look {
  image: Raster;
  aligned: AlignedFace;
  template: FaceTemplate;
  isFrontal: boolean;
}

const degreesApart = (a: Pose, b: Pose): number => Math.hypot(a.yaw - b.yaw, a.pitch - b.pitch);

/** The moderate frames to look at: the first and the last, one in each move, and one a second otherwise. */
function chooseFrames(frames: Tracked[], sweeps: Sweep<Tracked>[], rest: Pose): Tracked[] {
  const isModerate = (frame: Pose): boolean =>
    Math.abs(frame.yaw - rest.yaw) <= MODERATE.yaw && Math.abs(frame.pitch - rest.pitch) <= MODERATE.pitch;
  // At the far end of a move the model may take a chin or an ear for a face that looks ahead.
  const farEnds = sweeps.map((sweep) => sweep.frames.filter((frame) => !isModerate(frame)));
  const isInFarEnd = ({ index }: Tracked): boolean =>
    farEnds.some((far) => index >= (far[0]?.index ?? Infinity) && index <= (far.at(-1)?.index ?? 0));
  const moderate = frames.filter((frame) => isModerate(frame) && !isInFarEnd(frame));
  const ofMoves = sweeps.flatMap((sweep) => {
    const usable = sweep.frames.filter(({ index }) => moderate.some((frame) => frame.index === index));
    return usable.length
      ? [0, TURNED].map((reach) => frameNear({ ...sweep, frames: usable }, reach).index)
      : [];
  });
  const chosen: Tracked[] = [];
  for (const frame of moderate) {
    const waited = frame.index - (chosen.at(-1)?.index ?? -Infinity);
    if (waited >= FRAMES_BETWEEN || ofMoves.includes(frame.index) || frame === moderate.at(-1))
      chosen.push(frame);
  }
  return chosen;
}

/** Who the clip shows, and whether that stays so. Null when they never face the camera. */
export async function followFace(
  clip: Clip,
  frames: Tracked[],
  sweeps: Sweep<Tracked>[],
): Promise<ClipFace | null> {
  const rest = restOf(frames);
  const looks: Look[] = [];
  for (const frame of chooseFrames(frames, sweeps, rest)) {
    const image = await clip.frame(frame.index);
    const aligned = await alignFace(image, frame.box);
    const template = await glanceAt(image, aligned.square, looks.length);
    looks.push({ image, aligned, template, isFrontal: degreesApart(frame, rest) <= FRONTAL });
  }
  const frontal = looks.filter(({ isFrontal }) => isFrontal);
  const [first] = frontal;
  if (!first) return null;

  const ages: number[] = [];
  for (const { image, aligned } of spread(frontal, AGE_FRAMES))
    ages.push(await estimateAge(image, aligned.square));
  return {
    template: joinTemplates(frontal.map(({ template }) => template)),
    // Against one frame, since the mean of two people is rather like both.
    steadiness: Math.min(...looks.map(({ template }) => faceSimilarity(first.template, template) ?? 0)),
    ages,
  };
}
