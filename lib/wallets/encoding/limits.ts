/** A credential with a portrait is about 30 kB, and 10 levels deep. */
export const MAX_RESPONSE_BYTES = 2 ** 20;
export const MAX_DEPTH = 32;
