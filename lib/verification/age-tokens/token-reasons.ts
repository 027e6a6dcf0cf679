export const TOKEN_REASONS = [
  'OK',
  'TOKEN_EXPIRED',
  'TOKEN_REVOKED',
  'TOKEN_NOT_FOUND',
  'UNDERAGE_OR_UNKNOWN',
] as const;

export type TokenReason = (typeof TOKEN_REASONS)[number];
