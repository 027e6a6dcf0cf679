import type { Case, CheckResult, Scores } from '../decision';
import type { FlagCode } from '../flags';
import type { Photos } from '../media/photos';

/** What one check found. */
export interface Finding {
  flags: FlagCode[];
  scores?: Partial<Scores>;
  breakdown: CheckResult['breakdown'];
  /** An address that the check vouches for. */
  address?: string | null;
}

/** Is given usable photos only. Null when they hold nothing for it to judge. */
export type Check = (photos: Photos, subject: Case) => Finding | null;
