import { RequestError } from '@/lib/platform/request-error';
import { ENDPOINTS } from '../endpoints';
import { errorResponse } from '../respond';

const ROUTES = Object.values(ENDPOINTS).map(({ route }) => {
  const [method = '', path = ''] = route.split(' ');
  return { method, pattern: new RegExp(`^/api/v1${path.replace(/\{\w+\}/g, '[^/?]+')}(\\?|$)`) };
});

/** Next answers a wrong method with an empty body, and the API promises one shape for every error. */
export function refuseWrongMethod(method: string, path: string): Response | null {
  const allowed = ROUTES.filter(({ pattern }) => pattern.test(path)).map((route) => route.method);
  if (!allowed.length || [...allowed, 'OPTIONS'].includes(method === 'HEAD' ? 'GET' : method)) return null;
  const response = errorResponse(
    new RequestError('method_not_allowed', `This path takes ${allowed.join(', ')}.`),
  );
  response.headers.set('Allow', allowed.join(', '));
  return response;
}
