import type { ErrorCode } from '@/lib/platform/request-error';
import type { WalletRefusal } from '@/lib/vocabulary/wallets';

export class ApiError extends Error {
  constructor(
    /** `network` stands for every failure that is worth trying again. */
    readonly code: ErrorCode | 'network',
    readonly details: { state?: string; redirect_url?: string; reason?: WalletRefusal } = {},
  ) {
    super(code);
  }
}

function parse(body: string): { error?: { code: ErrorCode; details: object } } | null {
  try {
    return JSON.parse(body);
  } catch {
    return null;
  }
}

/** An answer that is not our JSON came from a proxy or a Wi-Fi sign-in page, and says nothing of ours. */
export function readAnswer<Value>(status: number, body: string): Value {
  const answer = parse(body);
  if (status === 413) throw new ApiError('file_too_large');
  if (!answer || status >= 500 || status === 429 || status === 408) throw new ApiError('network');
  if (status < 300) return answer as Value;
  throw new ApiError(answer.error?.code ?? 'network', answer.error?.details);
}

export function isTransient(error: unknown): boolean {
  return error instanceof ApiError && error.code === 'network';
}
