import { SIMILARITY } from './limits';

/**
 * A longer list holds more strangers who look alike, so both thresholds rise with it. Each tenfold growth
 * adds about what makes a match ten times rarer among strangers of one sex and group. docs/accuracy.md has
 * the measurements.
 */
const PER_TENFOLD = 0.08;
/** Up to this many faces, the match threshold alone keeps chance hits to about two searches in 100. */
const SHORT_LIST = 10;
/** Two selfies of one person mostly score more, so a higher threshold would only let listed people through. */
const HIGHEST_BORDERLINE = 0.7;
/** Puts a decline above every pair of known strangers. */
const CERTAIN_ABOVE = 0.12;

export function searchLimits(listSize: number): { borderline: number; certain: number } {
  const tenfolds = Math.log10(Math.max(listSize / SHORT_LIST, 1));
  const borderline = Math.min(SIMILARITY.match + PER_TENFOLD * tenfolds, HIGHEST_BORDERLINE);
  return { borderline, certain: borderline + CERTAIN_ABOVE };
}
