import { newId } from '@/lib/platform/ids';
import { asOutage } from '@/lib/platform/outage';
import { ERROR_STATUS, RequestError } from '@/lib/platform/request-error';
import type { Allowance } from '@/lib/store/count-use';
import { getServices, type Services } from '@/lib/store/services';
import { withBodyBudget } from './body-budget';

function newHeaders(): Headers {
  return new Headers({ 'X-Request-Id': newId('req'), 'Cache-Control': 'no-store' });
}

/** Reports the allowance that has least left. */
export function noteAllowance(headers: Headers, allowance: Allowance | null): void {
  if (!allowance || allowance.remaining > Number(headers.get('X-RateLimit-Remaining') ?? Infinity)) return;
  headers.set('X-RateLimit-Limit', String(allowance.limit));
  headers.set('X-RateLimit-Remaining', String(allowance.remaining));
  headers.set('X-RateLimit-Reset', String(allowance.reset));
}

export function errorResponse({ code, message, details }: RequestError, headers = newHeaders()): Response {
  if (code === 'rate_limited') noteAllowance(headers, details as unknown as Allowance);
  if (details.retry_after) headers.set('Retry-After', String(details.retry_after));
  if (code === 'request_timeout') headers.set('Connection', 'close');
  const error = { code, message, request_id: headers.get('X-Request-Id'), details };
  return Response.json({ error }, { status: ERROR_STATUS[code], headers });
}

/** For anything thrown. What was not the caller's fault is logged under the request's id. */
export function failureResponse({ log }: Services, error: unknown, headers = newHeaders()): Response {
  if (error instanceof RequestError) return errorResponse(error, headers);
  log.error({ error, requestId: headers.get('X-Request-Id') }, 'request failed');
  const message = 'Something went wrong on the server. Its log has this request id.';
  return errorResponse(asOutage(error) ?? new RequestError('internal_error', message), headers);
}

/** Runs a handler, sends what it returns as JSON, and gives every failure the one error shape. */
export async function respond(
  handler: (services: Services, headers: Headers) => Promise<object>,
  status = 200,
): Promise<Response> {
  const services = getServices();
  const headers = newHeaders();
  try {
    const value = await withBodyBudget(() => handler(services, headers));
    return value instanceof Response ? value : Response.json(value, { status, headers });
  } catch (error) {
    return failureResponse(services, error, headers);
  }
}
