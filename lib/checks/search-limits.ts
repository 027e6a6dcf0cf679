import { SIMILARITY } from './limits';

/**
 * A longer list holds more strangers who look alike, so both thresholds rise with it. Each tenfold growth
 * adds what makes a stranger's match ten times rarer: the measured step from one pair in 10,000 to one in
 * 100,000. Rarer than that is extrapolated. docs/accuracy.md has the measurements.
 */
const PER_TENFOLD = 0.06;
/** Fewer than one pair of strangers in 100,000 reach this. */
const CERTAIN_IN_A_LIST_OF_ONE = 0.5;
/** Up to this many faces, the match threshold alone keeps chance hits to about one search in 100. */
const SHORT_LIST = 100;

export function searchLimits(listSize: number): { borderline: number; certain: number } {
  const tenfolds = (from: number): number => Math.log10(Math.max(listSize / from, 1));
  return {
    borderline: SIMILARITY.match + PER_TENFOLD * tenfolds(SHORT_LIST),
    certain: CERTAIN_IN_A_LIST_OF_ONE + PER_TENFOLD * tenfolds(1),
  };
}
