import { createServer, type RequestListener } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { inviteFirstOwner } from '@/lib/operators/invitations';
import { systemClock } from '@/lib/platform/clock';
import type { Config } from '@/lib/platform/config';
import { createLog } from '@/lib/platform/log';
import { openServices } from '@/lib/platform/open-services';
import { RequestError } from '@/lib/platform/request-error';
import { provideServices } from '@/lib/platform/services';
import { startVision } from '@/lib/vision/start-vision';
import { setUpWorkspace } from '@/lib/workspace/set-up-workspace';
import { errorResponse } from '../respond';
import { listen } from './listen';
import { createNextHandler } from './next-handler';
import { runJobs } from './run-jobs';
import { writeResponse } from './write-response';

/** How long requests under way get to finish. Event streams never do, and are cut after it. */
const DRAIN_MS = 3000;

const notReady: RequestListener = (_request, response) => {
  const error = new RequestError('not_ready', 'Selfproof is starting. Try again in a moment.', {
    retry_after: 2,
  });
  return writeResponse(errorResponse(error), response);
};

export interface RunningServer {
  /** Set on the first run only. */
  newApiKey: string | null;
  /** Set until the console has its owner. */
  ownerLink: string | null;
  stop(): Promise<void>;
}

/** With a `certificate` (PEM, with its key) it serves HTTPS. */
export async function startServer(config: Config, certificate?: string): Promise<RunningServer> {
  let handle = notReady;
  const server = certificate ? createSecureServer({ cert: certificate, key: certificate }) : createServer();
  server.on('request', (request, response) => handle(request, response));
  // First, so that a taken port is reported at once and before anything is created.
  await listen(server, config);

  const vision = startVision();
  const log = createLog(config.logLevel);
  const { services, close } = await openServices({ config, clock: systemClock, log, vision }).catch(
    async (error: unknown) => {
      server.close();
      await vision.close();
      throw error;
    },
  );

  async function stop(): Promise<void> {
    const cut = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await new Promise((resolve) => server.close(resolve));
    clearTimeout(cut);
    await close();
    await vision.close();
  }

  try {
    provideServices(services);
    const [handler] = await Promise.all([createNextHandler(services), vision.ready()]);
    await runJobs(services);
    // Last, so that a start that fails never makes a key that nobody sees.
    const newApiKey = await setUpWorkspace(services);
    const ownerLink = await inviteFirstOwner(services);
    handle = handler;
    return { newApiKey, ownerLink, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
