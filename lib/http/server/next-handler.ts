import { randomBytes } from 'node:crypto';
import type { RequestListener } from 'node:http';
import { packagePath } from '@/lib/platform/package-path';
import type { Services } from '@/lib/platform/services';
import { stampContext } from '../request-context';
import { securityHeaders } from './security-headers';
import { writeResponse } from './write-response';
import { refuseWrongMethod } from './wrong-method';

/** Loads the production build, and wraps it with the headers that every response carries. */
export async function createNextHandler(services: Services): Promise<RequestListener> {
  // React and Next choose their build when first imported.
  Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });
  const { default: next } = await import('next');
  const app = next({ dir: packagePath(), quiet: true, port: services.config.port });
  await app.prepare();
  const handle = app.getRequestHandler();

  return async (request, response) => {
    try {
      const nonce = randomBytes(16).toString('base64');
      const headers = await securityHeaders(services, request.url ?? '/', nonce);
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
      const refusal = refuseWrongMethod(request.method ?? '', request.url ?? '');
      if (refusal) return await writeResponse(refusal, response);
      // Next takes the nonce for its own scripts from this request header.
      request.headers['content-security-policy'] = headers['Content-Security-Policy'];
      stampContext(request, services.config, nonce);
      await handle(request, response);
    } catch (error) {
      services.log.error({ error }, 'request failed');
      if (!response.headersSent) response.statusCode = 500;
      response.end();
    }
  };
}
