import type { FaceTemplate, MotionEvidence } from '@/lib/vision/evidence';
import { type Direction, isTurn } from '@/lib/vision/motion/pose';
import type { ClipType, MediaProblem } from '@/lib/vocabulary/terms';
import type { FlagCode } from '../flags';
import { MOTION, SIMILARITY } from '../limits';
import { matchScore } from '../match-score';
import { countMoves } from './count-moves';

/** Why a clip fails, gravest first: its flag, the one that `head_turn` gives instead, and the advice. */
export const CLIP_FAULTS = {
  no_face: { flag: 'motion_not_followed', turnFlag: 'head_turn_not_followed', advice: 'no_face' },
  replayed: { flag: 'motion_replayed', turnFlag: 'head_turn_replayed', advice: 'motion_not_live' },
  other_face: { flag: 'motion_other_face', turnFlag: 'head_turn_other_face', advice: 'motion_other_face' },
  no_turn: { flag: 'motion_not_followed', turnFlag: 'head_turn_not_followed', advice: 'turn_not_seen' },
  wrong_order: { flag: 'motion_not_followed', turnFlag: 'head_turn_not_followed', advice: 'turn_not_seen' },
  cut: { flag: 'motion_not_continuous', turnFlag: 'head_turn_not_followed', advice: 'moved_too_fast' },
  faded: { flag: 'motion_not_continuous', turnFlag: 'head_turn_not_followed', advice: 'motion_not_live' },
  flat: { flag: 'motion_flat', turnFlag: 'head_turn_not_followed', advice: 'motion_not_live' },
  screen: { flag: 'motion_screen', turnFlag: 'head_turn_not_followed', advice: 'motion_poor_light' },
} as const satisfies Record<string, { flag: FlagCode; turnFlag: FlagCode; advice: MediaProblem }>;
export type ClipFault = keyof typeof CLIP_FAULTS;

/** What a clip answers, and whether it was sent before. That is unknown until it is analysed. */
export interface Answered {
  turns: Direction[];
  isReplay?: boolean;
}

export interface ClipVerdict {
  fault: ClipFault | null;
  /** Whether it passed as movement. A head turn may also pass as single poses, which shows less. */
  isLive: boolean;
  moves: Direction[];
  /** To the selfie. */
  similarity: number | null;
}

export const showsFace = ({ face, faceShare }: MotionEvidence): boolean =>
  face !== null && faceShare >= MOTION.minFaceShare;

/** Without a challenge, everything but the order is judged. */
export function judgeClip(
  clip: MotionEvidence,
  selfie: FaceTemplate | null,
  type: ClipType,
  challenge?: Answered,
): ClipVerdict {
  const counted = countMoves(clip.moves, type, challenge?.turns.length);
  const moves = counted.map(({ direction }) => direction);
  const similarity = clip.face && selfie && matchScore(selfie, clip.face.template);
  // The model's pitch moves in steps, so a smooth nod may look like a jump. Only turns are held to it.
  const turns = counted.filter(({ direction }) => isTurn(direction));
  const isCut = clip.relief === null || turns.some(({ jump }) => jump > MOTION.maxJump);
  // A head turn has always been allowed as one frame for each pose. Photos that come up twice are not that.
  const isPoses = isCut && type === 'head_turn' && clip.repetition < MOTION.samePicture;

  const found: Record<ClipFault, boolean> = {
    no_face: !showsFace(clip),
    replayed: challenge?.isReplay === true,
    other_face: (similarity ?? 0) < SIMILARITY.match || (clip.face?.steadiness ?? 0) < MOTION.minSteadiness,
    no_turn: turns.length === 0,
    wrong_order: challenge !== undefined && moves.join() !== challenge.turns.join(),
    cut: isCut && !isPoses,
    faded: turns.some(({ novelty, jump }) => jump <= MOTION.maxJump && (novelty ?? 1) < MOTION.minNovelty),
    flat: !isCut && (clip.relief ?? 0) < MOTION.minRelief,
    screen: clip.liveness < MOTION.minLiveness,
  };
  const fault = (Object.keys(CLIP_FAULTS) as ClipFault[]).find((name) => found[name]) ?? null;
  return { fault, isLive: fault === null && !isCut, moves, similarity };
}
