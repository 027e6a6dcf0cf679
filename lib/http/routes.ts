import type { Verification } from '@/lib/platform/database/schema';
import { RequestError } from '@/lib/platform/request-error';
import type { Services } from '@/lib/platform/services';
import { findVerification } from '@/lib/verification/find-verification';
import { authoriseLink, type LinkAccess } from '@/lib/verification/links/authorise-link';
import { authenticateKey } from '@/lib/workspace/api-keys';
import { respond } from './respond';

interface Call {
  request: Request;
  services: Services;
}

type Handler<Extra> = (call: Call & Extra) => Promise<object>;
type Route = (request: Request) => Promise<Response>;
type RouteWithId = (request: Request, context: { params: Promise<{ id: string }> }) => Promise<Response>;

export const INTEGRATOR = { actor: 'integrator' } as const;

function bearer(request: Request): string | undefined {
  return request.headers.get('Authorization')?.match(/^Bearer\s+(.+)$/i)?.[1];
}

/** A route for an integrator's server, behind its API key. */
export function integratorRoute(handler: Handler<{ workspaceId: string }>, status?: number): Route {
  return (request) =>
    respond(async (services) => {
      const key = bearer(request) ?? request.headers.get('X-API-Key');
      if (!key)
        throw new RequestError(
          'unauthorized',
          'Send your API key as `Authorization: Bearer` or `X-API-Key`.',
        );
      return handler({ request, services, workspaceId: await authenticateKey(services, key) });
    }, status);
}

/** An integrator's route with an `{id}` in its path. */
export function itemRoute(
  handler: Handler<{ workspaceId: string; id: string }>,
  status?: number,
): RouteWithId {
  return async (request, { params }) => {
    // No id has other characters, and the database would choke on a NUL.
    const id = (await params).id.replace(/\W/g, '?');
    return integratorRoute((call) => handler({ ...call, id }), status)(request);
  };
}

/** An integrator's route under `/verifications/{id}`. */
export function verificationRoute(
  handler: Handler<{ verification: Verification }>,
  status?: number,
): RouteWithId {
  return itemRoute(
    async (call) =>
      handler({ ...call, verification: await findVerification(call.services, call.workspaceId, call.id) }),
    status,
  );
}

/** A route for the capture page, behind a link's token. */
export function captureRoute(handler: Handler<LinkAccess>, status?: number): Route {
  return (request) =>
    respond(async (services) => {
      const token = bearer(request);
      if (!token) throw new RequestError('unauthorized', "Send the link's token as `Authorization: Bearer`.");
      const access = await authoriseLink(services, token, request.headers.get('Capture-Device') || null);
      return handler({ request, services, ...access });
    }, status);
}
