import { describeClip } from '../motion/describe-clip';
import { CLIP_FAULTS } from '../motion/judge-clip';
import type { Check } from './finding';

export const checkHeadTurn: Check = ({ clip }) =>
  clip && { flags: clip.fault ? [CLIP_FAULTS[clip.fault].turnFlag] : [], breakdown: describeClip(clip) };
