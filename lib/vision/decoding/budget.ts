export const MEGABYTE = 1e6;

/** The most that one file may be expected to take. It covers every picture that a phone's camera saves. */
export const BUDGET_MB = 400;
/** Files expected to take more are decoded one at a time. What the capture page sends never is. */
export const HEAVY_MB = 80;

/** Node, the libraries, the file, the result, and the error of an estimate. */
const OVERHEAD_MB = 200;
/** A decoder between files, with a 12-megapixel JPEG's memory kept for reuse. */
const IDLE_MB = 130;

/** A header can lie, so the processes are watched as well. */
export const LIGHT_LIMITS = {
  maxBusyBytes: (HEAVY_MB + OVERHEAD_MB) * MEGABYTE,
  maxIdleBytes: IDLE_MB * MEGABYTE,
};
export const HEAVY_LIMITS = { maxBusyBytes: (BUDGET_MB + OVERHEAD_MB) * MEGABYTE, maxIdleBytes: 0 };
