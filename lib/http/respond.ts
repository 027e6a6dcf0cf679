import { newId } from '@/lib/platform/ids';
import { ERROR_STATUS, RequestError } from '@/lib/platform/request-error';
import { getServices, type Services } from '@/lib/platform/services';

export function errorResponse({ code, message, details }: RequestError, requestId = newId('req')): Response {
  return Response.json(
    { error: { code, message, request_id: requestId, details } },
    { status: ERROR_STATUS[code], headers: { 'X-Request-Id': requestId, 'Cache-Control': 'no-store' } },
  );
}

/** Runs a handler, sends what it returns as JSON, and gives every failure the one error shape. */
export async function respond(
  handler: (services: Services) => Promise<object>,
  status = 200,
): Promise<Response> {
  const services = getServices();
  const requestId = newId('req');
  try {
    const value = await handler(services);
    if (value instanceof Response) return value;
    return Response.json(value, {
      status,
      headers: { 'X-Request-Id': requestId, 'Cache-Control': 'no-store' },
    });
  } catch (error) {
    if (error instanceof RequestError) return errorResponse(error, requestId);
    services.log.error({ error, requestId }, 'request failed');
    const message = 'Something went wrong on the server. Its log has this request id.';
    return errorResponse(new RequestError('internal_error', message), requestId);
  }
}
