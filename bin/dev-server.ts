import next from 'next';
import type { Site } from '@/lib/http/server/site';
import { packagePath } from '@/lib/platform/package-path';
import { serve } from './commands/serve';
import { bundleBrowser } from './setup/bundle-browser.js';
import { bundleWorkers } from './setup/bundle-server.js';

/** Compiles each page when it is asked for, and reloads it in the browser when it changes. */
const SOURCE_SITE: Site = {
  loadRouteNames: () => () => 'development',
  async load({ port }) {
    const app = next({ dir: packagePath(), dev: true, port });
    await app.prepare();
    const handle = app.getRequestHandler();
    return (request, response) => {
      // Reloading needs eval and inline styles.
      response.removeHeader('Content-Security-Policy');
      return handle(request, response);
    };
  },
};

const [assetsPath] = await Promise.all([bundleBrowser(), bundleWorkers()]);
Object.assign(process.env, { NEXT_PUBLIC_ASSETS_PATH: assetsPath, NEXT_TELEMETRY_DISABLED: '1' });
process.exit(await serve(process.argv.slice(2), SOURCE_SITE));
