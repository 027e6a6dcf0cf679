import type { Hint } from './choose-hint';

/** A new hint must last this long to be shown… */
const CONFIRM_MS = 350;
/** …and the one before it stays long enough to be read or spoken. */
const SHOW_MS = 1000;

/** Turns a flickering series of hints into one that a person can follow. */
export function steadyHint(first: Hint, startedAt: number): (hint: Hint, now: number) => Hint {
  let shown = { hint: first, since: startedAt };
  let latest = shown;
  return (hint, now) => {
    if (hint !== latest.hint) latest = { hint, since: now };
    if (hint !== shown.hint && now - latest.since >= CONFIRM_MS && now - shown.since >= SHOW_MS) {
      shown = { hint, since: now };
    }
    return shown.hint;
  };
}
