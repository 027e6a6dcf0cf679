import { ApiError } from '../api/api-error';
import type { Closure } from './flow-state';

const CLOSURES: Partial<Record<ApiError['code'], Closure>> = {
  unauthorized: 'invalid',
  link_expired: 'expired',
  link_in_use: 'in_use',
  too_many_uploads: 'too_many',
};

/** The screen for a refusal that ends the visit, or null for any other error. */
export function closureOf(error: unknown): Closure | null {
  if (!(error instanceof ApiError)) return null;
  const { state } = error.details;
  return state === 'finished' || state === 'revoked' ? state : (CLOSURES[error.code] ?? null);
}
