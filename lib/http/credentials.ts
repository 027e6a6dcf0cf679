import { ERROR_STATUS, RequestError } from '@/lib/platform/request-error';
import { countUse } from '@/lib/store/count-use';
import type { Services } from '@/lib/store/services';
import { readContext } from './request-context';

export function bearerOf(request: Request): string | undefined {
  return request.headers.get('Authorization')?.match(/^Bearer\s+(.+)$/i)?.[1];
}

/** Only failures are counted and refused, so guessing from a shared address locks nobody else out. */
export async function limitingFailures<Value>(
  services: Services,
  request: Request,
  authenticate: () => Promise<Value>,
): Promise<Value> {
  try {
    return await authenticate();
  } catch (error) {
    if (error instanceof RequestError && ERROR_STATUS[error.code] === 401) {
      await countUse(services, 'failed_auth', readContext(request.headers).address ?? '');
    }
    throw error;
  }
}
