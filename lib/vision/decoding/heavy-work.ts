/** The argument that starts a decoder which must stay small. */
export const LIGHT_FLAG = '--light';

export class TooHeavy extends Error {
  static readonly MESSAGE = 'This file is for the heavy decoder.';

  constructor() {
    super(TooHeavy.MESSAGE);
  }
}

/** In a light decoder, gives the task up, so that the pool starts it again in the heavy one. */
export function requireHeavyDecoder(): void {
  if (process.argv.includes(LIGHT_FLAG)) throw new TooHeavy();
}
