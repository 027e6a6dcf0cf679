import type { RequestListener } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Config } from '@/lib/platform/config';
import { packagePath } from '@/lib/platform/package-path';
import { loadRouteNames } from './route-names';
import { servePrecompressed } from './serve-precompressed';

/** The routes and pages of `app`, which Next serves. */
export interface Site {
  load(config: Config): Promise<(...args: Parameters<RequestListener>) => Promise<void>>;
  loadRouteNames(): (path: string) => string;
}

/** The production build, with its own copy of the parts of Next that it needs. */
export const BUILT_SITE: Site = {
  loadRouteNames,
  async load({ port }) {
    // React and Next choose their build when first imported.
    Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });
    const dir = packagePath('dist/site');
    const next: typeof import('next').default = createRequire(join(dir, 'package.json'))('next');
    const app = next({ dir, quiet: true, port });
    // Next announces its config file on standard output, whatever `quiet` says. Its errors go elsewhere.
    const { log } = console;
    Object.assign(console, { log: () => {} });
    await app.prepare().finally(() => Object.assign(console, { log }));
    const [handle, serveStatic] = [app.getRequestHandler(), servePrecompressed(packagePath('dist/brotli'))];
    return async (request, response) => {
      if (!(await serveStatic(request, response))) await handle(request, response);
    };
  },
};
